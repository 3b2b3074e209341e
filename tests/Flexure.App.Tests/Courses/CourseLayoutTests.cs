namespace Flexure.App.Tests;

public sealed class CourseLayoutTests : IDisposable
{
    private readonly ScratchFolder shipped = new();
    private readonly ScratchFolder course = new();
    private readonly CourseLayout layout;

    public CourseLayoutTests()
    {
        foreach (var name in new[] { "notebooks/a.dib", "notebooks/b.dib", "notebooks/c.dib", "notebooks/setup.csx", "notebooks/quizzes/a.md", "datasets/d.csv", "starter/first.dib" })
        {
            shipped.Write(name, "old");
        }

        layout = new CourseLayout(shipped.Root);
    }

    public void Dispose()
    {
        shipped.Dispose();
        course.Dispose();
    }

    [Fact]
    public void The_tool_carries_every_lesson_quiz_and_table_of_the_checkout()
    {
        CourseLayout.Shipped.Create(course.Root, blank: false);

        foreach (var (folder, pattern) in new[] { ("notebooks", "*.dib"), ("notebooks", "*.csx"), ("notebooks", "*.md"), ("datasets", "*"), (".config", "*") })
        {
            var files = Directory.GetFiles(Repository.PathOf(folder), pattern, SearchOption.AllDirectories);
            Assert.All(files, file => Assert.Equal(File.ReadAllText(file), course.Read(Path.GetRelativePath(Repository.Root, file))));
        }
    }

    [Fact]
    public void The_library_is_the_one_that_a_build_publishes()
    {
        var published = Directory.GetFiles(Repository.PathOf("notebooks", "lib")).Select(Path.GetFileName);
        Assert.Equal(published.Order(), NotebookLibrary.Files().Select(Path.GetFileName).Order());
    }

    [Fact]
    public void New_overwrites_nothing()
    {
        course.Write("notebooks/a.dib", "mine");

        var (_, kept) = layout.Create(course.Root, blank: false);
        var (writtenAgain, _) = layout.Create(course.Root, blank: false);
        Upgrade();

        Assert.Equal(["notebooks/a.dib"], kept);
        Assert.Equal((0, "mine", "old"), (writtenAgain, course.Read("notebooks/a.dib"), course.Read("notebooks/quizzes/a.md")));
    }

    [Fact]
    public void A_blank_course_never_gains_the_lessons()
    {
        layout.Create(course.Root, blank: true);
        Upgrade();

        Assert.Equal(["first.dib", "lib", "setup.csx"], Directory.GetFileSystemEntries(course.PathOf("notebooks")).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void An_upgrade_replaces_only_what_the_user_has_not_touched()
    {
        layout.Create(course.Root, blank: false);
        course.Write("notebooks/a.dib", "mine");
        File.Delete(course.PathOf("notebooks/c.dib"));
        foreach (var name in new[] { "a", "b", "c", "d" })
        {
            shipped.Write($"notebooks/{name}.dib", "new");
        }

        Assert.Contains("Kept your edited notebooks/a.dib", Upgrade());
        Assert.Equal(("mine", "new", "new"), (course.Read("notebooks/a.dib"), course.Read("notebooks/b.dib"), course.Read("notebooks/d.dib")));
        Assert.False(course.Has("notebooks/c.dib"));
        Assert.Empty(Upgrade());
    }

    [Fact]
    public void An_upgrade_renews_the_library_and_leaves_the_users_own_beside_it()
    {
        layout.Create(course.Root, blank: false);
        course.Write("notebooks/lib/Flexure.dll", "old");
        course.Write("notebooks/lib/Retired.dll", "old");
        course.Write("notebooks/lib/Mine.dll", "mine");
        var manifest = CourseManifest.Read(course.Root);
        manifest.Files["notebooks/lib/Retired.dll"] = "0";
        manifest.Write(course.Root);

        Upgrade();

        Assert.Equal(File.ReadAllBytes(typeof(Beam).Assembly.Location), File.ReadAllBytes(course.PathOf("notebooks/lib/Flexure.dll")));
        Assert.Equal((false, true), (course.Has("notebooks/lib/Retired.dll"), course.Has("notebooks/lib/Mine.dll")));
    }

    [Fact]
    public void A_course_cloned_without_its_library_gets_one()
    {
        layout.Create(course.Root, blank: false);
        course.Delete("notebooks/lib");

        Upgrade();

        Assert.True(course.Has("notebooks/lib/Flexure.Teaching.dll"));
    }

    [Fact]
    public void A_folder_that_was_not_laid_out_is_left_alone()
    {
        Upgrade();
        Assert.Empty(Directory.GetFileSystemEntries(course.Root));
    }

    [Theory]
    [InlineData("""{ "format": 2, "files": 7 }""", "format 2")]
    [InlineData("""{ "format": 1, "blank": false, "files": null }""", "damaged")]
    [InlineData("null", "damaged")]
    [InlineData("<<<<<<< HEAD", "damaged")]
    public void A_manifest_that_cannot_be_read_changes_nothing(string text, string said)
    {
        course.Write(CourseManifest.FileName, text);

        Assert.Contains(said, Assert.Throws<ToolException>(Upgrade).Message);
        Assert.Single(Directory.GetFileSystemEntries(course.Root));
    }

    [Fact]
    public void The_lessons_of_a_course_leave_out_Jupyter_copies_and_hidden_files()
    {
        foreach (var name in new[] { "2.dib", "2.ipynb", "1.ipynb", "._2.dib", "setup.csx" })
        {
            course.Write($"notebooks/{name}", "");
        }

        var lessons = LessonSet.At(course.Root);

        Assert.Equal(["1.ipynb", "2.dib"], lessons.Paths.Select(Path.GetFileName));
        Assert.Equal(course.Root, lessons.Root);
    }

    private string Upgrade()
    {
        using var output = new StringWriter();
        layout.Upgrade(course.PathOf("notebooks"), output);
        return output.ToString();
    }
}
