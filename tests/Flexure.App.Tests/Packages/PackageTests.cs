using System.Reflection;
using static Microsoft.Playwright.Assertions;

namespace Flexure.App.Tests;

/// <summary>The packages as a student gets them: installed and used with no checkout in reach.</summary>
public sealed class PackageTests(ClonedPackages cloned, Chromium chromium) : IClassFixture<ClonedPackages>, IDisposable
{
    private const string Lesson = "mon cours/notebooks/08-deflection.dib";

    private readonly ScratchFolder home = new();

    private Terminal Shell => new(home.Root);

    private string Command => home.PathOf("tools/flexure");

    public void Dispose() => home.Dispose();

    [Fact]
    public async Task Pack_gives_the_two_libraries_and_the_tool() => Assert.Equal(
        new[] { "Flexure", "Flexure.App", "Flexure.Teaching" }.Select(name => $"{name}.{ClonedPackages.Version}.nupkg"),
        Directory.GetFiles(await cloned.FeedAsync()).Select(Path.GetFileName).Order(StringComparer.Ordinal));

    [Fact]
    public async Task The_tool_from_a_deleted_clone_lays_out_runs_publishes_and_opens_the_course()
    {
        await InstallAsync("install", await cloned.FeedAsync());
        await Shell.RunAsync(Command, "new", "mon cours");

        Assert.Contains("Macaulay", await Shell.RunAsync(Command, "run", Lesson));

        await Shell.RunAsync(Command, "book", Lesson, "--out", "livre");
        Assert.Contains("<fx-figure", home.Read("livre/08-deflection.html"));

        await using var tab = await chromium.NewTabAsync();
        using var server = Shell.Start(Command, "open", Lesson, "--no-browser", "--port", "0");
        await tab.Page.GotoAsync(await Terminal.Running.AddressAsync(server.Process.StandardOutput));
        await Expect(tab.Page.Locator("fx-figure .main-svg").First).ToBeVisibleAsync();
        tab.AssertQuiet();
    }

    [Fact]
    public async Task After_an_upgrade_a_course_has_the_new_library_and_its_edited_lesson()
    {
        var configuration = typeof(PackageTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        await Shell.RunAsync(Terminal.Dotnet, "pack", Repository.PathOf("src", "Flexure.App"), "--no-build", "-c", configuration, "-o", "earlier", "--disable-build-servers");
        await InstallAsync("install", home.PathOf("earlier"));
        await Shell.RunAsync(Command, "new", "mon cours");
        var edited = NotebookPage.Dib("#!import setup.csx", "typeof(Beam).Assembly.FullName");
        home.Write(Lesson, edited);

        await InstallAsync("update", await cloned.FeedAsync());
        var said = await Shell.RunAsync(Command, "run", Lesson);

        Assert.Contains($"Version={ClonedPackages.Version}", said);
        Assert.Equal(edited, home.Read(Lesson));
    }

    [Fact]
    public async Task A_console_program_solves_a_beam_with_the_solvers_package_alone()
    {
        // The dependencies come from this machine's cache, and the trial package does not enter it.
        var cache = (await Shell.RunAsync(Terminal.Dotnet, "nuget", "locals", "global-packages", "--list")).Split(": ", 2)[1].Trim();
        home.Write("span/Span.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreSources>{await cloned.FeedAsync()}</RestoreSources>
                <RestorePackagesPath>{home.PathOf("packages")}</RestorePackagesPath>
                <RestoreFallbackFolders>{cache}</RestoreFallbackFolders>
                <UseAppHost>false</UseAppHost>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Flexure" Version="{ClonedPackages.Version}" />
              </ItemGroup>
            </Project>
            """);
        home.Write("span/Program.cs", """
            using Flexure;

            var solved = new Beam(6.m, EI: 20_000.kNm2).Pin(0.m).Roller(6.m).Udl(10.kN_per_m).Solve();
            System.Console.WriteLine($"M = {solved.MomentAt(3.m).NewtonMeters:0}");
            """);

        Assert.Contains("M = 45000", await Shell.RunAsync(Terminal.Dotnet, "run", "--project", "span", "--disable-build-servers"));
    }

    private Task<string> InstallAsync(string verb, string feed) =>
        Shell.RunAsync(Terminal.Dotnet, "tool", verb, "Flexure.App", "--tool-path", "tools", "--source", feed);
}
