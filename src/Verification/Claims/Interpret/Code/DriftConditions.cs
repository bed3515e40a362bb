using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>
/// Judges ẏ₀ = −2n x₀. An initial velocity may be anything, so it is a claim only where a name or comment rules out drift.
/// </summary>
/// <param name="text">The source.</param>
/// <param name="comments">Where its comments are, in order.</param>
internal sealed partial class DriftConditions(string text, IReadOnlyList<Place> comments)
{
    private const string Subject = "the condition for no drift";
    private const int MostLinesAbove = 6;
    private const int MostTerms = 20;

    /// <summary>Whether it may be such a velocity, or a state that holds one.</summary>
    public static bool MayBe(Suspect suspect) =>
        suspect is { Settings.IsOnTopic: true, IsDerived: false, Sighting: { IsVector: true, IsFromCall: false, Cells.Length: <= 6 } };

    /// <param name="suspect">Values that were not recognised as anything else.</param>
    /// <param name="nearest">The nearest of the file's other formulas, which tells the axes and the units; null if it has none.</param>
    public IEnumerable<Definitions.Claim> In(Suspect suspect, Match? nearest) =>
        Enumerable.Range(0, suspect.Cells.Length).Select(index => At(suspect, index, nearest)).OfType<Definitions.Claim>();

    [GeneratedRegex(
        @"(no|non|zero|without|prevents?|avoids?|cancels?|eliminates?)[ _-]?(secular |along-track )?drift|drift[ _-]?(free|less)"
            + @"|(?<!un)bounded|closed[ _-]?(relative[ _-]?)?(orbit|ellipse)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoDrift();

    [GeneratedRegex(
        @"drift|unbounded|(?<![a-z])(not|almost|near(ly)?|off|if|unless|would)(?![a-z])|violat|break|perturb|error|instead",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Contrary();

    /// <summary>The axes of a velocity and of the position that it is computed from. A routine's result need not name its own.</summary>
    private static (int? Velocity, int Position)? SlotsOf(Suspect suspect, int index, Term offset)
    {
        var cells = suspect.Cells;
        if (!suspect.AreSeparate && cells.Length is 4 or 6)
        {
            int source = Array.FindIndex(cells, cell => Term.Near([cell], term => term is not Named, 8).Contains(offset));
            int half = cells.Length / 2;
            return index >= half && source >= 0 && source < half ? (index - half, source) : null;
        }
        if (AxisName.Of(offset.Label!.Text.Replace("delta", "", StringComparison.OrdinalIgnoreCase)) is not { Order: 0 } position)
            return null;
        if (!suspect.AreSeparate)
            return cells.Length == 3 && Names.OrderOfVector(suspect.Sighting.Name) == 1 ? (index, position.Slot) : null;
        if (AxisName.Of(cells[index].Label?.Text ?? "") is { } velocity)
            return velocity.Order is 1 or null ? (velocity.Slot, position.Slot) : null;
        return suspect.Titles.Any(Promises) ? (null, position.Slot) : null;
    }

    private static bool Promises(string words) => NoDrift().IsMatch(words) && !Contrary().IsMatch(NoDrift().Replace(words, " "));

    private Definitions.Claim? At(Suspect suspect, int index, Match? nearest)
    {
        var cell = suspect.Cells[index];
        if (cell.Bare is not Formula { Place.Exists: true, HasWave: false } written)
            return null;
        bool IsRate(Term term) => suspect.Settings.IsRate(term);
        var inputs = Term.Near([written], term => term.Label is not null, MostTerms)
            .FindAll(term => term.Label is not null || term is Opaque);
        if (inputs.FindAll(term => !IsRate(term)) is not [{ Label: not null } offset])
            return null;
        var axes = suspect.Settings.Options.Frame is { } frame ? Axes.Of(frame) : nearest?.Axes ?? Axes.Rsw;
        if ((ForVelocity(suspect, index, offset, axes) ?? ForAnother(suspect, index, offset, axes)) is not { } relation)
            return null;
        string name = suspect.AreSeparate ? cell.Label?.Text ?? "" : suspect.Sighting.Name;
        if (Promise([name, suspect.Sighting.ResultOf ?? ""], written.Place) is not { } isPlain)
            return null;

        var rate = inputs.Find(IsRate) ?? suspect.Parameters.FirstOrDefault(IsRate) ?? nearest?.Reading.Rate;
        Expr input = Atom.Symbol("x");
        Dictionary<Term, Expr> symbols = new() { [offset] = input };
        if (rate is not null)
            symbols[rate] = Atom.Rate;
        var right = relation.Factor.Substitute(Atom.Rate, rate is null ? Expr.One : Atom.Rate) * input;
        bool hasOneRate = inputs.Count(IsRate) <= 1;
        string? doubt = isPlain ? relation.Doubt : "a comment above speaks of motion without drift, and this start drifts";
        return hasOneRate ? Definitions.WithUnits(new(relation.Subject, written, symbols, right) { Doubt = doubt }) : null;
    }

    private static Relation? ForVelocity(Suspect suspect, int index, Term offset, Axes axes)
    {
        int along = axes.SlotOf('y');
        if (SlotsOf(suspect, index, offset) is not var (velocity, position) || (velocity ?? along) != along || axes[position].Rsw != 'x')
            return null;
        return new(Subject, -2 * axes[position].Sign * axes[along].Sign * (Expr)Atom.Rate);
    }

    /// <summary>The same solved for the position, and its companion ẋ₀ = n y₀/2 solved for either side. Names must tell both.</summary>
    private static Relation? ForAnother(Suspect suspect, int index, Term offset, Axes axes)
    {
        string name = suspect.Cells[index].Label?.Text ?? suspect.Sighting.ResultOf ?? "";
        if (!suspect.AreSeparate || AxisName.Of(name) is not { } result || AxisName.Of(offset.Label!.Text) is not { } input)
            return null;
        const string Centred = "the condition for an ellipse round the target";
        const string OffCentre = "the ellipse is not centred on the target, which may be meant";
        Expr n = Atom.Rate;
        int sign = axes[result.Slot].Sign * axes[input.Slot].Sign;
        return (axes[result.Slot].Rsw, result.Order, axes[input.Slot].Rsw, input.Order) switch
        {
            ('x', 0 or null, 'y', 1) => new(Subject, -sign / (2 * n)),
            ('y', 0 or null, 'x', 1) => new(Centred, 2 * sign / n, OffCentre),
            ('x', 1, 'y', 0) => new(Centred, sign * n / 2, OffCentre),
            _ => null,
        };
    }

    /// <summary>True if a name or a comment on just this line says so, false if one further up does, and null if none does.</summary>
    private bool? Promise(string[] names, Place value)
    {
        int start = LineStart(value.Start);
        int end = text.IndexOf('\n', value.End) is >= 0 and var found ? found : text.Length;
        string own = CommentsIn(start, end);
        if (Contrary().IsMatch(NoDrift().Replace(own, " ")))
            return null;
        if (Promises(own) || names.Any(Promises))
            return true;
        for (int lines = 0; lines < MostLinesAbove && start > 0; lines++)
        {
            (start, end) = (LineStart(start - 1), start - 1);
            string line = text[start..end].Trim();
            string remark = CommentsIn(start, end);
            if (remark.Trim() == line)
                return Promises(remark) ? lines == 0 : null;
        }
        return null;
    }

    private int LineStart(int position) => position == 0 ? 0 : text.LastIndexOf('\n', position - 1) + 1;

    private string CommentsIn(int start, int end) =>
        string.Concat(
            comments
                .Where(comment => comment.Start < end && comment.End > start)
                .Select(comment => text[Math.Max(comment.Start, start)..Math.Min(comment.End, end)])
        );

    /// <param name="Subject">What it is called.</param>
    /// <param name="Factor">What the value is, over the one component that it is computed from.</param>
    /// <param name="Doubt">Why another value need not be wrong.</param>
    private sealed record Relation(string Subject, Expr Factor, string? Doubt = null);
}
