using System.Collections.Frozen;

namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>The LaTeX commands whose whole meaning fits in a table.</summary>
internal static class LatexCommands
{
    /// <summary>Those that change only the looks.</summary>
    public static FrozenSet<string> Ignored { get; } =
        Words(
            "displaystyle textstyle scriptstyle scriptscriptstyle nonumber notag hline hdashline midrule toprule bottomrule limits nolimits "
                + "rm it cal sf tt mathsf mathtt mathbb mathnormal ensuremath small footnotesize scriptsize tiny large Large LARGE huge Huge "
                + "normalsize mathstrut strut big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm middle allowbreak "
                + "IEEEyesnumber IEEEnonumber IEEEyessubnumber smash xspace relax ! boxed fbox Aboxed mathclap mathrlap mathllap lefteqn "
                + "MoveEqLeft shoveleft shoveright centering hfill qedhere checkmark surd protect mathop mathord mathbin mathrel "
                + "negthinspace added pause noindent par eqalign displaylines nobreak - /"
        );

    /// <summary>Those whose first argument changes only the looks.</summary>
    public static FrozenSet<string> IgnoredWithArgument { get; } =
        Words(
            "deleted phantom hphantom vphantom color textcolor colorbox vspace noalign cline cdashline scalebox raisebox footnote cite stackrel overset underset"
        );

    public static FrozenSet<string> Bold { get; } =
        Words("mathbf boldsymbol bm pmb vec underline mathbfit symbf symbfit overrightarrow bf vb vv bold boldmath");

    /// <summary>Those that stand for one of the parser's symbols.</summary>
    public static FrozenDictionary<string, string> Symbols { get; } =
        (
            "cdot * times × ast * bullet * div / le <= leq <= leqslant <= ge >= geq >= geqslant >= ne != neq != lt < gt > ll < gg > "
            + "lesssim < gtrsim > succ > succeq > prec < preceq < approx ≈ simeq ≈ cong ≈ approxeq ≈ thickapprox ≈ sim ~ propto ~ parallel ~ perp ~ "
            + "in ∈ notin ∈ subset ∈ subseteq ∈ to → rightarrow → longrightarrow → mapsto → leftarrow → "
            + "Rightarrow ⇒ implies ⇒ Longrightarrow ⇒ iff ⇒ Leftrightarrow ⇒ Longleftrightarrow ⇒ Downarrow ⇒ therefore ⇒ leadsto ⇒ "
            + "{ ( } ) lbrace ( rbrace ) lbrack [ rbrack ] lparen ( rparen ) lvert | rvert | vert | mid | | ‖ Vert ‖ lVert ‖ rVert ‖ "
            + "prime ' dot dot ddot ddot dddot dddot hat hat widehat hat bar bar overline bar tilde tilde widetilde tilde "
            + "pm ± mp ± colon : & & cr \n newline \n"
        )
            .Split(' ')
            .Chunk(2)
            .ToFrozenDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>Those that stand for a name.</summary>
    public static FrozenDictionary<string, string> Names { get; } =
        "top T intercal T mathsfT T dots … cdots … ldots … vdots … ddots … dotsb … dotsc … infty ∞ partial ∂ ell l dd d diff d imath i jmath j nabla ∇ arctan atan arcsin asin arccos acos"
            .Split(' ')
            .Chunk(2)
            .ToFrozenDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>Those that say, as an equals sign, that a name is being defined.</summary>
    public static FrozenSet<string> Defining { get; } = Words("gets triangleq equiv coloneqq coloneq eqqcolon doteq defeq eqdef");

    private static FrozenSet<string> Words(string words) => words.Split(' ').ToFrozenSet();
}
