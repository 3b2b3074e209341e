namespace Flexure;

/// <summary>
/// The way between two values of one type, whether quantities or plain numbers, as numbers in the unit of the first.
/// </summary>
internal sealed class InputRange<T>
    where T : struct
{
    private readonly Func<T, double> read;
    private readonly Func<double, T> make;

    public InputRange(T from, T to)
    {
        (read, make) = Conversions(from);
        From = Require.Finite(read(from), "start of the range");
        To = Require.Finite(read(to), "end of the range");
        if (Math.Abs(To - From) <= 1e-12 * Math.Abs(From))
        {
            throw new ModelException($"The range starts and ends at {Amount.Describe(from)}. Give two different values.");
        }
    }

    public double From { get; }

    public double To { get; }

    public double NumberOf(T value) => read(value);

    public T ValueOf(double number) => make(number);

    private static (Func<T, double> Read, Func<double, T> Make) Conversions(T sample) => sample switch
    {
        double => (value => (double)(object)value, number => (T)(object)number),
        int => (value => (int)(object)value, number => (T)(object)(int)Math.Round(number)),
        FlexuralRigidity => (value => ((FlexuralRigidity)(object)value).KilonewtonSquareMeters, number => (T)(object)number.kNm2),
        IQuantity quantity => (value => ((IQuantity)value).As(quantity.Unit), number => (T)Quantity.From(number, quantity.Unit)),
        _ => throw new ModelException($"A {typeof(T).Name} has no range. Use quantities, such as 1.m and 7.m, or plain numbers."),
    };
}
