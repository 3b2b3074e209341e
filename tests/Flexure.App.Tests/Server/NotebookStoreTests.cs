namespace Flexure.App.Tests;

public sealed class NotebookStoreTests : IDisposable
{
    private const string Lesson = "08-deflection.dib";

    private static readonly Notebook Mine = new([new Cell(Cell.CSharp, "mine")]);

    private readonly ScratchFolder course = new();

    public NotebookStoreTests() => CourseLayout.Shipped.Create(course.Root, blank: false);

    public void Dispose() => course.Dispose();

    [Theory]
    [InlineData(Lesson)]
    [InlineData("setup.csx")]
    [InlineData("lib/Flexure.dll")]
    [InlineData("lib/Another.dll")]
    public void A_lesson_is_trusted_only_while_it_and_all_that_it_loads_are_as_shipped(string altered)
    {
        Assert.True(Store().Open(Lesson).Trusted);

        File.AppendAllText(course.PathOf($"notebooks/{altered}"), "\n");

        Assert.False(Store().Open(Lesson).Trusted);
    }

    [Fact]
    public void A_lesson_in_another_folder_would_load_another_setup_and_is_not_trusted()
    {
        course.Write($"notebooks/theirs/{Lesson}", course.Read($"notebooks/{Lesson}"));

        Assert.False(Store().Open($"theirs/{Lesson}").Trusted);
    }

    [Theory]
    [InlineData("#!csharp\ntheirs")]
    [InlineData("damaged\0")]
    public void A_file_changed_on_disk_is_replaced_only_by_one_who_has_been_told(string theirs)
    {
        var store = Store();
        var version = store.Open(Lesson).Version;
        course.Write($"notebooks/{Lesson}", theirs);

        var refused = store.Save(Lesson, Mine, version);

        Assert.True(refused.Conflict);
        Assert.True(store.Restore(Lesson, version).Conflict);
        Assert.Equal(theirs, course.Read($"notebooks/{Lesson}"));
        Assert.False(store.Save(Lesson, Mine, refused.Version).Conflict);
        Assert.Equal("#!csharp\n\nmine\n", course.Read($"notebooks/{Lesson}"));
        Assert.Empty(Directory.GetFiles(course.PathOf("notebooks"), "*.tmp"));
    }

    [Fact]
    public void A_new_notebook_never_takes_the_place_of_an_old_one()
    {
        Assert.Equal("08-deflection-2.dib", Store().Create(Lesson, Mine));
        Assert.True(Store().Open(Lesson).Trusted);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task In_a_checkout_the_original_outlasts_an_edit_and_a_rebuild(bool withGit)
    {
        course.Write($"notebooks/{Lesson}", "#!csharp\nas downloaded");
        if (withGit)
        {
            var (git, terminal) = (Terminal.Need("git"), new Terminal(course.Root));
            await terminal.RunAsync(git, "init");
            await terminal.RunAsync(git, "add", "notebooks");
            await terminal.RunAsync(git, "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", "commit", "-m", "Lessons");
        }

        var first = Store(isCheckout: true);
        var edited = first.Save(Lesson, Mine, first.Open(Lesson).Version);
        first.Create("added.dib", Mine);
        var later = Store(isCheckout: true);

        Assert.False(later.Open(Lesson).Trusted);
        Assert.False(later.Open("added.dib").Trusted);
        later.Restore(Lesson, edited.Version);
        Assert.Equal("#!csharp\nas downloaded", course.Read($"notebooks/{Lesson}"));
        Assert.True(later.Open(Lesson).Trusted);
    }

    private NotebookStore Store(bool isCheckout = false) =>
        new(new CourseFolder(course.PathOf("notebooks")), new Originals(course.PathOf("notebooks"), isCheckout));
}
