namespace Flexure;

/// <summary>The structure is a mechanism. The message names what is free to move.</summary>
public sealed class UnstableStructureException : ModelException
{
    internal UnstableStructureException(string message)
        : base(message)
    {
    }
}
