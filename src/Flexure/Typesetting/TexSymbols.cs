using System.Text;

namespace Flexure;

/// <summary>The vocabulary of LaTeX maths that a mechanics textbook uses.</summary>
internal static class TexSymbols
{
    private static readonly Dictionary<string, TexAtom> Named = Name();

    private static readonly Dictionary<string, TexAtom> ByGlyph = Named.Values.DistinctBy(a => a.Text).ToDictionary(a => a.Text);

    public static IReadOnlyDictionary<string, double> Spaces { get; } = new Dictionary<string, double>
    {
        [","] = 0.167,
        ["thinspace"] = 0.167,
        [":"] = 0.222,
        [">"] = 0.222,
        [";"] = 0.278,
        [" "] = 0.333,
        ["\n"] = 0.333,
        ["enspace"] = 0.5,
        ["quad"] = 1,
        ["qquad"] = 2,
        ["!"] = -0.167,
    };

    public static IReadOnlyDictionary<string, TexMark> Marks { get; } = new Dictionary<string, TexMark>
    {
        ["bar"] = new("¯", "\u0304"),
        ["dot"] = new("˙", "\u0307"),
        ["ddot"] = new("¨", "\u0308"),
        ["dddot"] = new("⋯", "\u20db"),
        ["check"] = new("ˇ", "\u030c"),
        ["hat"] = new("ˆ", "\u0302"),
        ["widehat"] = new("ˆ", "\u0302"),
        ["tilde"] = new("˜", "\u0303"),
        ["widetilde"] = new("˜", "\u0303"),
        ["vec"] = new("→", "\u20d7"),
        ["overrightarrow"] = new("→", "\u20d7", Wide: true),
        ["overline"] = new("‾", "\u0305", Wide: true),
        ["underline"] = new("_", "\u0332", Wide: true, Under: true),
        ["overbrace"] = new("⏞", "", Wide: true, TakesLabel: true),
        ["underbrace"] = new("⏟", "", Wide: true, Under: true, TakesLabel: true),
    };

    public static IReadOnlyDictionary<string, double> BracketHeights { get; } =
        new Dictionary<string, double> { ["big"] = 1.2, ["Big"] = 1.8, ["bigg"] = 2.4, ["Bigg"] = 3 };

    public static TexAtom? ForCommand(string name) => Named.GetValueOrDefault(name);

    public static TexAtom ForCharacter(Rune character) => character.ToString() switch
    {
        "-" or "−" => new("−", TexRole.Binary),
        "+" => new("+", TexRole.Binary),
        "·" => new("⋅", TexRole.Binary),
        var text and ("=" or "<" or ">" or ":") => new(text, TexRole.Relation),
        var text and ("(" or "[") => new(text, TexRole.Open),
        var text and (")" or "]" or "!") => new(text, TexRole.Close),
        var text and ("," or ";") => new(text, TexRole.Punctuation),
        var text when ByGlyph.TryGetValue(text, out var known) => known,
        var text when Rune.IsLetter(character) => new(text, TexRole.Letter, TexFont.Italic),
        var text => new(text, TexRole.Symbol),
    };

    /// <summary>Capitals in script or double-struck type. Unicode gave some of them places before the rest.</summary>
    public static string Ornate(string letters, bool doubleStruck)
    {
        var (first, early, earlyGlyphs) = doubleStruck ? (0x1D538, "CHNPQRZ", "ℂℍℕℙℚℝℤ") : (0x1D49C, "BEFHILMR", "ℬℰℱℋℐℒℳℛ");
        return string.Concat(letters.Select(letter => early.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at
            ? earlyGlyphs[at].ToString()
            : char.IsAsciiLetterUpper(letter) ? char.ConvertFromUtf32(first + letter - 'A') : letter.ToString()));
    }

    private static Dictionary<string, TexAtom> Name()
    {
        var named = new Dictionary<string, TexAtom>();
        void Add(TexRole role, string pairs, TexFont font = TexFont.Upright, bool limits = false)
        {
            foreach (var pair in pairs.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
            {
                var parts = pair.Split('=');
                named[parts[0]] = new(parts[^1], role, font) { HasLimits = limits };
            }
        }

        Add(TexRole.Letter, """
            alpha=α beta=β gamma=γ delta=δ epsilon=ϵ varepsilon=ε zeta=ζ eta=η theta=θ vartheta=ϑ iota=ι kappa=κ lambda=λ
            mu=μ nu=ν xi=ξ pi=π varpi=ϖ rho=ρ varrho=ϱ sigma=σ varsigma=ς tau=τ upsilon=υ phi=ϕ varphi=φ chi=χ psi=ψ
            omega=ω partial=∂ ell=ℓ
            """, TexFont.Italic);
        Add(TexRole.Letter, "Gamma=Γ Delta=Δ Theta=Θ Lambda=Λ Xi=Ξ Pi=Π Sigma=Σ Upsilon=Υ Phi=Φ Psi=Ψ Omega=Ω");
        Add(TexRole.Symbol, """
            infty=∞ nabla=∇ checkmark=✓ degree=° prime=′ angle=∠ triangle=△ square=□ varnothing=⌀ emptyset=∅ forall=∀
            exists=∃ dagger=† top=⊤ ldots=… dots=… cdots=⋯ vdots=⋮ ddots=⋱ vert=| Vert=‖ |=‖ backslash=\ % & _ # $
            circlearrowleft=↺ circlearrowright=↻ curvearrowleft=↶ curvearrowright=↷ dotsc=… dotsb=⋯ neg=¬ bot=⊥ Box=□
            blacksquare=■ bigtriangleup=△ triangledown=▽ measuredangle=∡ diameter=⌀
            """);
        Add(TexRole.Binary, "times=× cdot=⋅ div=÷ pm=± mp=∓ circ=∘ ast=∗ star=⋆ bullet=∙ otimes=⊗ oplus=⊕ odot=⊙ cup=∪ cap=∩");
        Add(TexRole.Binary, "land=∧ wedge=∧ lor=∨ vee=∨ setminus=∖ bmod=mod");
        Add(TexRole.Relation, """
            le=≤ leq=≤ ge=≥ geq=≥ leqslant=⩽ geqslant=⩾ ne=≠ neq=≠ lt=< gt=> approx=≈ sim=∼ simeq=≃ cong=≅ equiv=≡ propto=∝
            ll=≪ gg=≫ lesssim=≲ gtrsim=≳ in=∈ notin=∉ subset=⊂ perp=⊥ parallel=∥ mid=∣ therefore=∴ because=∵ to=→
            rightarrow=→ leftarrow=← gets=← leftrightarrow=↔ Rightarrow=⇒ Leftarrow=⇐ Leftrightarrow=⇔ implies=⟹ iff=⟺
            longrightarrow=⟶ longleftarrow=⟵ Longrightarrow=⟹ Longleftarrow=⟸ Longleftrightarrow=⟺ mapsto=↦
            uparrow=↑ downarrow=↓ updownarrow=↕ nearrow=↗ searrow=↘ nwarrow=↖ swarrow=↙ Uparrow=⇑ Downarrow=⇓ triangleq=≜ doteq=≐
            longleftrightarrow=⟷ impliedby=⟸ nless=≮ ngtr=≯ nleq=≰ ngeq=≱ lessgtr=≶ gtrless=≷ subseteq=⊆ coloneqq=≔
            """);
        Add(TexRole.Open, "{ lbrace={ lbrack=[ langle=⟨ lfloor=⌊ lceil=⌈ lvert=| lVert=‖");
        Add(TexRole.Close, "} rbrace=} rbrack=] rangle=⟩ rfloor=⌋ rceil=⌉ rvert=| rVert=‖");
        Add(TexRole.Punctuation, "colon=:");
        Add(TexRole.Function, "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log det arg deg dim lg Re Im");
        Add(TexRole.Function, "lim max min sup inf", limits: true);
        Add(TexRole.LargeOperator, "int=∫ iint=∬ iiint=∭ oint=∮");
        Add(TexRole.LargeOperator, "sum=∑ prod=∏", limits: true);
        return named;
    }
}
