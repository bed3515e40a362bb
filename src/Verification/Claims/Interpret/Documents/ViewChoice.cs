namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Reads a link in the first view that it fits, or else in the view that its symbols point to.</summary>
internal sealed class ViewChoice
{
    private readonly Place place;

    // Why the link had no value, in the first reading that gave it none.
    private string? fault;

    private ViewChoice(Place place) => this.place = place;

    /// <param name="place">The link.</param>
    /// <param name="model">A model to put in place of each view's own.</param>
    public static Outcome Judge(Place place, Equations? model = null) => new ViewChoice(place).InViews(model);

    /// <summary>The claim of a matrix that stands by itself, if it is recognisably one of the model's.</summary>
    public static Outcome? LoneMatrix(Place place)
    {
        try
        {
            var view = new Views(place.Chain, place.Conventions, place.Progress).All().First();
            return MatrixRule.Try(place, view) is { Step: not null } matrix ? matrix : null;
        }
        catch (Exception error) when (error is UnsupportedException or InputException)
        {
            return null;
        }
    }

    private Outcome InViews(Equations? model)
    {
        Outcome? first = null;
        foreach (var view in new Views(place.Chain, place.Conventions, place.Progress).All())
        {
            var outcome = InParts(model is null ? view : view with { Model = model });
            bool isLicensed = !view.HasUnitRate || place.Conventions.IsNondimensional;
            if (outcome is { Fits: true } && isLicensed)
                return outcome;
            if (outcome is { Fits: true } && first?.Step is not null)
                return first.Doubting("it is true only for n = 1, and the document does not say that it is nondimensional");
            if (outcome is { Fits: false })
                first ??= outcome;
            if (first is { Aside: Aside.Unrelated or Aside.Definition, UnlessNeeded: null })
                break;
        }
        return first ?? new Unvalued(place.Chain, place.Conventions, place.Progress).Link(place, fault ?? "it is true only for n = 1");
    }

    /// <summary>Vectors and matrices cover the axes that make the shapes agree.</summary>
    private Outcome? InParts(View view)
    {
        // A determinant is a number whichever axes it covers.
        bool isDeterminant = Chain.Calls(place.Left, "det", "bars") || Chain.Calls(place.Right, "det", "bars");
        Outcome? nearest = null;
        foreach (string part in Parts(view))
        {
            if (InPart(view with { Part = part }) is not { } outcome)
                continue;
            if (outcome.Fits || !isDeterminant)
                return outcome;
            bool isAsLong = outcome.Link?.Written[0, 0].Numerator.Terms.Length == outcome.Link?.Subject[0, 0].Numerator.Terms.Length;
            nearest = nearest is null || isAsLong ? outcome : nearest;
        }
        return nearest;
    }

    private int? AxesSpelt => place.Progress.StateVectors.At(place.Chain)?.Count / 2;

    private bool NamesEntries => place.Names.Any(name => Vocabulary.Matrix(name.Text) is [.., >= '1' and <= '6']);

    private IEnumerable<string> Parts(View view)
    {
        bool hasMatrices = view.HasPlainVectors || place.Names.Any(name => name.IsBold || char.IsUpper(name.Text[0]));
        bool countsAllAxes = NamesEntries && !view.HasPlainVectors;
        return Layout.Parts(view.Model).OrderBy(part => countsAllAxes || part.Length != AxesSpelt).Take(hasMatrices ? 3 : 1);
    }

    private Outcome? InPart(View view)
    {
        // The elliptic Φ is too large to be worth trying in axes that nobody uses for it.
        bool hasMatrix = place.Names.Any(name => place.Conventions.MatrixNamed(name) is not null);
        if (hasMatrix && view.IsElliptic && place is { Progress.IsTrial: true, Conventions.Axes.Frame: null })
            return null;
        try
        {
            var outcome = LinkJudge.Judge(place, view);

            // A fix that is found across track alone need not be right in the plane.
            bool isLastResort = view.Part.Length == 1 && fault is not null && !NamesEntries && AxesSpelt != 1;
            return isLastResort && outcome is { Fails: true, Link.Values.HasModelMatrix: true }
                ? outcome.ExplainedBy($"in the plane {fault}, and across track it is false")
                : outcome;
        }
        catch (Exception error) when (error is UnsupportedException or InputException)
        {
            fault ??= error.Message;
            return null;
        }
    }
}
