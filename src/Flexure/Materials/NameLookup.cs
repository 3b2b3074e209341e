namespace Flexure;

/// <summary>Finds an entry by the name a person typed, ignoring letter case, spaces, hyphens and underscores.</summary>
internal static class NameLookup
{
    private const int MostListed = 20;
    private const int LongestCompared = 100;

    /// <summary>The entry called <paramref name="name"/>, or an error that suggests the nearest names.</summary>
    /// <param name="name">What was typed.</param>
    /// <param name="entries">Everything that can be found.</param>
    /// <param name="nameOf">The proper name of an entry.</param>
    /// <param name="noun">What an entry is, for the message: "material".</param>
    public static T Find<T>(string? name, IReadOnlyList<T> entries, Func<T, string> nameOf, string noun)
    {
        var key = Key(name ?? "");
        foreach (var entry in entries)
        {
            if (Key(nameOf(entry)) == key)
            {
                return entry;
            }
        }

        throw new ModelException($"There is no {noun} called \"{name}\". {Suggestion(name ?? "", [.. entries.Select(nameOf)])}");
    }

    /// <summary>"Did you mean ...?" for a near miss; otherwise the names to choose from.</summary>
    public static string Suggestion(string typed, IReadOnlyList<string> names)
    {
        var key = Key(typed);
        var near = names
            .Select(name => (Name: name, Distance: Distance(key, Key(name))))
            .Where(candidate => candidate.Distance <= Math.Max(1, key.Length / 3))
            .ToList();
        if (near.Count > 0)
        {
            var least = near.Min(candidate => candidate.Distance);
            var best = near.Where(candidate => candidate.Distance == least).Take(4).Select(candidate => $"\"{candidate.Name}\"");
            return $"Did you mean {string.Join(" or ", best)}?";
        }

        var more = names.Count > MostListed ? $" and {names.Count - MostListed} more" : "";
        return $"Choose from: {string.Join(", ", names.Take(MostListed))}{more}.";
    }

    /// <summary>The form in which names are compared. The Turkish dotted and dotless i count as i.</summary>
    public static string Key(string name) =>
        string.Concat(name.Where(c => !char.IsWhiteSpace(c) && c is not ('-' or '_')).Select(c => c switch
        {
            '×' => 'x',
            'İ' or 'ı' => 'i',
            _ => char.ToLowerInvariant(c),
        }));

    // Edit distance in which swapping neighbours is one edit, and so is leaving out whole words ("steel").
    private static int Distance(string typed, string name)
    {
        if (typed.Length is 0 or > LongestCompared || name.Length > LongestCompared)
        {
            return int.MaxValue;
        }

        if (Math.Min(typed.Length, name.Length) >= 3
            && (name.Contains(typed, StringComparison.Ordinal) || typed.Contains(name, StringComparison.Ordinal)))
        {
            return 1;
        }

        var edits = new int[typed.Length + 1, name.Length + 1];
        for (var i = 0; i <= typed.Length; i++)
        {
            for (var j = 0; j <= name.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var replaced = edits[i - 1, j - 1] + (typed[i - 1] == name[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(replaced, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                if (i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[typed.Length, name.Length];
    }
}
