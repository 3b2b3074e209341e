namespace Flexure;

/// <summary>The hand method does not suit this structure. The message says why and names one that does.</summary>
public sealed class MethodNotApplicableException : ModelException
{
    internal MethodNotApplicableException(string message)
        : base(message)
    {
    }
}
