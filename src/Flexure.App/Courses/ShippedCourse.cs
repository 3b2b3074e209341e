namespace Flexure.App;

/// <summary>The course as it was when this tool was built. Course.targets puts it beside the tool.</summary>
internal static class ShippedCourse
{
    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "course");

    /// <summary>The shipped lesson with this file name, or null if there is none.</summary>
    public static byte[]? Original(string fileName)
    {
        var path = Path.Combine(Folder, "notebooks", Path.GetFileName(fileName));
        return File.Exists(path) ? File.ReadAllBytes(path) : null;
    }
}
