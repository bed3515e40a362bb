using System.Numerics;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>For a false relation between vectors, the right factor of each, written with the model's named blocks.</summary>
internal sealed class BlockFixes(Link link, Obligation obligation)
{
    private static readonly string[] Blocks = ["phi_rr", "phi_rv", "phi_vr", "phi_vv", "upsilon4"];
    private static readonly string[] Upsilons = ["upsilon1", "upsilon2", "upsilon3", "upsilon4"];

    private readonly Probe probe = new();

    private bool IsLatex => link.Place.Chain.Markup == Markup.Latex;

    public static IEnumerable<Fix> For(Link link, Obligation obligation) =>
        link.Values.HasModelMatrix
        && link.Written is { Columns: 1, Rows: > 1 }
        && link.HasBareSubject
        && link.Written.Rows == link.Values.Layout.Slots.Count
            ? new BlockFixes(link, obligation).Find()
            : [];

    private static Complex[] Times(Complex[] a, Complex[] b)
    {
        int side = (int)Math.Sqrt(a.Length);
        return
        [
            .. a.Select(
                (_, k) => Enumerable.Range(0, side).Aggregate(Complex.Zero, (sum, i) => sum + a[k - k % side + i] * b[i * side + k % side])
            ),
        ];
    }

    private static bool Same(IEnumerable<Complex> a, IEnumerable<Complex> b) => a.Zip(b).All(pair => Probe.Close(pair.First, pair.Second));

    private List<Fix> Find()
    {
        var fixes = new List<Fix>();
        var free = obligation.FreeSymbols();
        var vectors = Chain
            .NamesIn(link.WrittenNode)
            .Where(name => link.Conventions.States.Find(name, true) is { Kind: StateKind.Vector })
            .DistinctBy(name => name.Key)
            .ToList();
        var covered = new HashSet<Atom>();
        foreach (var vector in vectors)
        {
            var symbols = link.Values.Evaluate(vector).Entries.Select(Valuer.SymbolOf).OfType<Atom>().ToList();
            if (symbols.Count != link.Written.Rows || !symbols.All(free.Contains))
                return [];
            covered.UnionWith(symbols);
            var right = Factor(obligation.Right, symbols);
            if (Same(Factor(obligation.Left, symbols), right))
                continue;
            if (Name(right) is not { } expected)
                return [];
            bool HasOnlyThisVector(Node candidate) =>
                Chain.NamesIn(candidate).Where(name => vectors.Exists(other => other.Key == name.Key)).ToList() is [var one]
                && one.Key == vector.Key;
            var term = Chain.TermsOf(link.WrittenNode).Where(HasOnlyThisVector).ToList() is [var only] ? only : link.WrittenNode;
            string spelt = Print(vector);
            string replacement =
                term == link.WrittenNode && vectors.Count > 1 ? ""
                : expected.IsSum ? $"[{expected.Text}] {spelt}"
                : $"{expected.Text} {spelt}";
            fixes.Add(new(term.Start, term.End, replacement, $"the factor of {spelt} should be {expected.Text}"));
        }

        // The fixes must be all that is wrong.
        var rest = obligation.Assuming(Solving.Zeros(covered));
        return Probe.Fits(rest) ? fixes : [];
    }

    /// <summary>The matrix that multiplies a vector on one side, row by row.</summary>
    private Complex[] Factor(ExprMatrix side, List<Atom> symbols)
    {
        var origin = probe.With(obligation.Given);
        var moved = symbols.ConvertAll(symbol => probe.With(symbol, probe.Of(symbol) + 1).With(obligation.Given));
        return [.. side.Entries.SelectMany(entry => moved.Select(point => point.Of(entry) - origin.Of(entry)))];
    }

    private string Print(Node node) => IsLatex ? new LatexPrinter().Print(node) : Printer.Text.Print(node);

    /// <summary>The shortest sum of at most two products of blocks that has a value, with Υ only if the author uses it.</summary>
    private (string Text, bool IsSum)? Name(Complex[] wanted)
    {
        var terms = Terms();
        IEnumerable<(string Text, Complex[] Value)> Signed(string plus) =>
            terms.SelectMany(term =>
                new[] { (plus + term.Text, term.Value), ("-" + term.Text, term.Value.Select(entry => -entry).ToArray()) }
            );
        if (Signed("").FirstOrDefault(term => Same(term.Value, wanted)).Text is { } single)
            return (single, false);
        var seconds = Signed("+").ToList();
        string? sum = Signed("")
            .SelectMany(
                first =>
                    seconds.Where(second =>
                        Probe.Close(first.Value[0] + second.Value[0], wanted[0])
                        && Same(first.Value.Zip(second.Value, (a, b) => a + b), wanted)
                    ),
                (first, second) => first.Text + second.Text
            )
            .MinBy(text => text.Length);
        return sum is null ? null : (sum, true);
    }

    private List<(string Text, Complex[] Value)> Terms()
    {
        bool usesUpsilon = link.Place.Names.Any(name => name.Text.StartsWith("Upsilon", StringComparison.Ordinal));
        var layout = link.Values.Layout;
        var terms = new List<(string Text, Complex[] Value)>
        {
            ("I", [.. ExprMatrix.Identity(layout.Slots.Count).Entries.Select(probe.Of)]),
        };
        foreach (var (argument, duration) in Durations())
        {
            var point = probe.With(Atom.Time, probe.Of(duration));
            var blocks = (usesUpsilon ? Upsilons : Blocks)
                .Select(name =>
                    (
                        Text: Spelt(name, usesUpsilon) + argument,
                        Value: layout.Matrix(link.View.Model, name).Entries.Select(point.Of).ToArray()
                    )
                )
                .ToList();
            var products = blocks;
            for (int length = 1; length <= (usesUpsilon ? 1 : 3); length++)
            {
                terms.AddRange(products);
                products =
                [
                    .. from left in products
                    from right in blocks
                    select (left.Text + (IsLatex ? "" : " ") + right.Text, Times(left.Value, right.Value)),
                ];
            }
        }
        return terms;
    }

    private string Spelt(string name, bool usesUpsilon)
    {
        bool usesNumbers = link.Place.Names.Any(written => written.Text is "Phi_11" or "Phi_12" or "Phi_21" or "Phi_22");
        string Block(string letters) => Print(new Name("Phi_" + (usesNumbers ? letters.Replace('r', '1').Replace('v', '2') : letters)));
        return usesUpsilon ? Print(new Name("Upsilon_" + name[^1]))
            : name == "upsilon4" ? Block("rv") + (IsLatex ? "^{-1}" : "^-1")
            : Block(name[^2..]);
    }

    /// <summary>The arguments that the author gives the blocks, and the durations of any coasts that they leave out.</summary>
    private IEnumerable<(string Argument, Expr Duration)> Durations()
    {
        var calls = link.WrittenNode.Descendants().OfType<Call>().Where(call => MatrixNames.Of(call.Function) is not null);
        var written = calls
            .Select(call =>
                (Argument: $"({string.Join(", ", call.Arguments.Select(Print))})", Duration: link.Values.Duration(call.Arguments))
            )
            .DistinctBy(pair => pair.Argument)
            .ToList();
        if (written.Count == 0)
            written.Add(("", link.Values.Duration([])));
        var others = obligation
            .FreeSymbols()
            .Where(symbol => link.Conventions.IsTime(symbol.Key) && !written.Any(pair => pair.Duration.DependsOn(symbol)));
        return written.Concat(others.Select(symbol => ($"({link.Spell(symbol)})", (Expr)symbol)));
    }
}
