using System.Collections.Immutable;

namespace Flexure;

public sealed partial class Frame
{
    /// <summary>The same structure with no loads and no support movements, ready for a unit load.</summary>
    internal Frame Unloaded() =>
        new(Layout, members, supports.ToImmutableDictionary(entry => entry.Key, entry => entry.Value with { Dx = 0, Dy = 0, Rotation = 0 }), [], 0);
}
