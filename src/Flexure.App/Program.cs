using System.CommandLine;
using System.Text;
using Flexure.App;

if (args is [KernelWorker.Argument])
{
    return KernelWorker.Serve();
}

Console.OutputEncoding = new UTF8Encoding(false);

var root = new RootCommand("Opens, runs and publishes the Flexure course.")
{
    OpenCommand.Create(),
    RunCommand.Create(),
    BookCommand.Create(),
    NewCommand.Create(),
    JupyterCommand.Create(),
};

try
{
    return await root.Parse(OpenCommand.ByDefault(root, args)).InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (ToolException.IsForUser(error))
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
catch (OperationCanceledException)
{
    return 130;
}
