using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Flexure.Teaching.Tests;

/// <summary>Calls the solver's public members at random, as a curious student might, and builds on whatever comes back.</summary>
internal sealed class RandomCalls(int seed, double awkwardShare)
{
    private const int LongestStory = 900;

    private static readonly double[] Round = [1, 2, 3, 4, 5, 6, 8, 1.5, 2.5, 0.5, 3.7, 0];
    private static readonly double[] Awkward = [0, -1, 1e-9, 1e9, -3, 1e-4, 1e4];

    private static readonly Dictionary<Type, Func<double, object>[]> Quantities = new Func<double, object>[]
    {
        x => x.m, x => x.m, x => x.m, x => (40 * x).mm, x => (40 * x).mm, x => (4 * x).mm, x => (10 * x).kN, x => (-10 * x).kN, x => (100 * x).kN, x => (5 * x).kNm,
        x => (-5 * x).kNm, x => (4 * x).kN_per_m, x => (-4 * x).kN_per_m, x => (300 * x).kN_per_m, x => (1e4 * x).kNm2, x => (40 * x).MPa, x => (-30 * x).MPa,
        x => x.MPa, x => (40 * x).GPa, x => (30 * x).GPa, x => (300 * x).mm2, x => (1e5 * x).mm3, x => (1e7 * x).mm4, x => (10 * x).deg, x => x.deg, x => (5 * x).kN_per_m3,
        x => (1e3 * x).kNm_per_rad, x => (200 * x).kg, x => (10 * x).kg_per_m, x => (1e3 * x).kg_per_m3, x => x.kgm2, x => (0.2 * x).s, x => x.Hz, x => (4 * x).rad_per_s,
        x => (100 * x).rpm, x => (0.1 * x).m_per_s, x => x.m_per_s2, x => (20 * x).J, x => (20 * x).kW, x => Ratio.FromPartsPerMillion(100 * x),
        x => x, x => x / 20, x => x / 20, x => x / 1e4, x => (int)Math.Clamp(x, -1e9, 1e9),
    }.GroupBy(make => make(1).GetType()).ToDictionary(makers => makers.Key, makers => makers.ToArray());

    private static readonly MethodBase[] Members =
    [
        .. typeof(Beam).Assembly.GetExportedTypes()
            .Where(type => !type.IsGenericType && !type.IsEnum && !type.IsNested && !type.Name.EndsWith("Literals", StringComparison.Ordinal))
            .Except([typeof(Settings), typeof(Prose), typeof(Working), typeof(Step)])
            .SelectMany(type => type.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly).OfType<MethodBase>())
            .Where(member => !member.ContainsGenericParameters && member.Name is not ("Equals" or "GetHashCode" or "Deconstruct"))
            .OrderBy(member => $"{member.DeclaringType} {member}", StringComparer.Ordinal),
    ];

    private readonly Random random = new(seed);
    private readonly Dictionary<Type, List<(object Value, string Story)>> made = [];

    /// <summary>Keeps a value for later calls, with the code that made it.</summary>
    public void Keep(object value, string story)
    {
        if (value is IEnumerable items and not string)
        {
            value = items.Cast<object>().FirstOrDefault();
        }

        for (var type = value?.GetType(); type?.Assembly == typeof(Beam).Assembly && story.Length < LongestStory; type = type.BaseType)
        {
            made.TryAdd(type, []);
            made[type].Add((value, story));
        }
    }

    /// <summary>The next call and its code. Older values are favoured, since most random arguments describe no structure.</summary>
    public (Func<object> Call, string Story) Next()
    {
        while (true)
        {
            var member = Pick(Members);
            var target = member.IsStatic || member.IsConstructor ? (null, member.DeclaringType.Name) : ValueOf(member.DeclaringType);
            var arguments = member.GetParameters().Select(parameter => parameter.IsOptional && random.Next(3) > 0 ? (Type.Missing, null) : ValueOf(parameter.ParameterType)).ToList();
            if (target is null || arguments.Contains(null))
            {
                continue;
            }

            object[] values = [.. arguments.Select(argument => argument.Value.Value)];
            var written = member.GetParameters().Zip(arguments).Where(pair => pair.Second.Value.Story is not null).Select(pair => $"{pair.First.Name}: {pair.Second.Value.Story}");
            var story = $"{(member.IsConstructor ? "new " + target.Value.Story : $"{target.Value.Story}.{member.Name}")}({string.Join(", ", written)})";
            const BindingFlags Flags = BindingFlags.DoNotWrapExceptions;
            return (() => member is ConstructorInfo constructor ? constructor.Invoke(Flags, null, values, null) : member.Invoke(target.Value.Value, Flags, null, values, null), story);
        }
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private (object Value, string Story)? ValueOf(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        var value = type switch
        {
            _ when Quantities.TryGetValue(type, out var makers) => Pick(makers)(Pick(random.NextDouble() < awkwardShare ? Awkward : Round)),
            _ when type == typeof(string) => Pick(["A", "B", "C", "D", "A", "B", "C", "<i>$x$", "Mild steel", "IPE 300"]),
            _ when type == typeof(bool) => random.Next(2) == 0,
            { IsEnum: true } => Pick([.. Enum.GetValues(type).Cast<object>()]),
            _ => null,
        };
        if (value is not null)
        {
            return (value, Amount.Describe(value));
        }

        if (typeof(ITuple).IsAssignableFrom(type) && type.GetGenericArguments().Select(ValueOf).ToList() is var parts)
        {
            return parts.Contains(null) ? null : (Activator.CreateInstance(type, [.. parts.Select(part => part.Value.Value)]), $"({string.Join(", ", parts.Select(part => part.Value.Story))})");
        }

        var element = type.GetElementType() ?? (type.IsInterface ? type.GetGenericArguments().FirstOrDefault() : null);
        return element is not null ? ListOf(element) : made.TryGetValue(type, out var earlier) ? earlier[(int)(earlier.Count * Math.Pow(random.NextDouble(), 2))] : null;
    }

    private (object, string)? ListOf(Type element)
    {
        var items = Enumerable.Range(0, Pick([0, 1, 2, 3, 3, 3, 4])).Select(_ => ValueOf(element)).ToList();
        if (items.Contains(null))
        {
            return null;
        }

        var array = Array.CreateInstance(element, items.Count);
        Array.Copy(items.Select(item => item.Value.Value).ToArray(), array, items.Count);
        return (array, $"[{string.Join(", ", items.Select(item => item.Value.Story))}]");
    }
}
