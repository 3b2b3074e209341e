namespace Flexure;

/// <summary>An input that cannot be analysed. The message says what is wrong and what was probably meant.</summary>
public class ModelException : ArgumentException
{
    internal ModelException(string message)
        : base(message)
    {
    }
}
