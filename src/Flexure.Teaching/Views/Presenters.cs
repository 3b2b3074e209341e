using System.Reflection;

namespace Flexure.Teaching;

/// <summary>Finds the <see cref="ShowsAttribute"/> methods, so that a new subject needs no central list.</summary>
internal static class Presenters
{
    private static readonly Dictionary<Type, MethodInfo> ByType = typeof(Presenters).Assembly.GetTypes()
        .Where(type => type.IsAbstract && type.IsSealed)
        .SelectMany(type => type.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly))
        .Where(method => method.IsDefined(typeof(ShowsAttribute)))
        .ToDictionary(method => method.GetParameters()[0].ParameterType);

    public static IEnumerable<Type> Types => ByType.Keys;

    public static View? Present(object value)
    {
        for (var type = value.GetType(); type is not null; type = type.BaseType)
        {
            if (ByType.TryGetValue(type, out var method))
            {
                return (View?)method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [value], null);
            }
        }

        return null;
    }
}
