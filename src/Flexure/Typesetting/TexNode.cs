namespace Flexure;

/// <summary>What a piece of a formula does, which decides its shape and the space around it.</summary>
internal enum TexRole
{
    Letter,
    Number,
    Words,

    /// <summary>An upright symbol with no space around it: ∞, %, /.</summary>
    Symbol,
    Binary,

    /// <summary>A binary operator with nothing to its left, such as the minus of −3.</summary>
    Sign,
    Relation,
    Open,
    Close,
    Punctuation,
    Function,
    LargeOperator,
    Space,
}

internal enum TexFont
{
    Italic,
    Upright,
    Bold,
    BoldItalic,
}

/// <summary>A parsed piece of LaTeX maths.</summary>
internal abstract record TexNode
{
    /// <summary>How the neighbours treat this piece. Anything compound acts as a letter does.</summary>
    public virtual TexRole Role => TexRole.Letter;
}

internal sealed record TexRow(IReadOnlyList<TexNode> Items) : TexNode;

internal sealed record TexAtom(string Text, TexRole Kind, TexFont Font = TexFont.Upright) : TexNode
{
    public override TexRole Role => Kind;

    /// <summary>The height in ems of a bracket sized by <c>\big</c> and its kin.</summary>
    public double? Height { get; init; }

    /// <summary>True where scripts go above and below in a displayed formula, as for Σ and lim.</summary>
    public bool HasLimits { get; init; }
}

internal sealed record TexSpace(double Ems) : TexNode
{
    public override TexRole Role => TexRole.Space;
}

/// <summary>A fraction. <paramref name="Display"/> is null where it takes its size from its surroundings.</summary>
internal sealed record TexFraction(TexNode Numerator, TexNode Denominator, bool? Display) : TexNode;

internal sealed record TexRoot(TexNode Body, TexNode? Index) : TexNode;

internal sealed record TexScripts(TexNode Body, TexNode? Below, TexNode? Above, int Primes) : TexNode
{
    public override TexRole Role => Body.Role;
}

/// <summary>Brackets that grow with their contents. An empty string is no bracket.</summary>
internal sealed record TexFenced(string Left, TexNode Body, string Right) : TexNode;

/// <summary>A mark over or under a piece; <paramref name="Combining"/> is the same mark in plain text.</summary>
internal sealed record TexMark(string Glyph, string Combining, bool Wide = false, bool Under = false, bool TakesLabel = false);

internal sealed record TexAccent(TexNode Body, TexMark Mark) : TexNode;

internal sealed record TexStack(TexNode Body, TexNode Label, bool Under) : TexNode
{
    public override TexRole Role => Body.Role;
}

internal sealed record TexBox(TexNode Body) : TexNode;

/// <summary>A term that cancels.</summary>
internal sealed record TexStruck(TexNode Body) : TexNode;

internal sealed record TexPhantom(TexNode Body) : TexNode;

internal sealed record TexSized(TexNode Body, bool Display) : TexNode;

internal enum TexLayout
{
    Matrix,
    Cases,
    Aligned,
    Gathered,
}

/// <summary>Rows of cells. <paramref name="Columns"/> holds l, c or r for each column in turn, with | for a rule.</summary>
internal sealed record TexTable(
    IReadOnlyList<IReadOnlyList<TexNode>> Rows, TexLayout Layout, string Columns, IReadOnlySet<int> RulesAboveRows) : TexNode;

/// <summary>Source that could not be understood, kept so that the reader still sees it.</summary>
internal sealed record TexUnknown(string Source) : TexNode;
