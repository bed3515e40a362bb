namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Chooses between the exact reading of a link and its reading as a worked number.</summary>
internal static class WorkedNumbers
{
    /// <param name="place">The link.</param>
    /// <param name="view">How it is read.</param>
    /// <param name="exact">What it claims if its numbers are exact.</param>
    public static Outcome Reconsider(Place place, View view, Outcome exact)
    {
        if (exact.Step is null && NumericSystem(place, view) is { } system)
            return system with { Commit = exact.Commit };
        bool isRounded = NumberRule.HasRoundedNumber(place.Left) || NumberRule.HasRoundedNumber(place.Right) || IsApproximateValue(place);
        bool endsInNumber = Chain.IsNumeric(place.Right) && (place.Position > 0 || Chain.IsNumeric(place.Left));

        // Numbers of ten digits can seem to fit, and yet differ.
        bool hasLongNumber = isRounded && place.Chain.Nodes.Any(node => node is Number { Digits.Length: > 7 });
        bool hasUnit = place.Right.Descendants().Any(node => node is Name { IsUnit: true });
        bool convertsUnits = ConvertsUnits(place);
        bool isSettled = exact.Fits && !hasLongNumber && !convertsUnits && !(hasUnit && exact.Needs.Count > 0);
        if (isSettled || !(isRounded || endsInNumber))
            return exact;

        var worked = Try(place, view);
        if (worked is null && exact.Fits && convertsUnits)
            return Outcome.Undecided("its sides are equal only without their units, which differ") with { Commit = exact.Commit };
        if (worked is null)
            return isRounded ? exact.Doubting("it has rounded numbers, and not all that it takes to check them") : exact;
        worked = worked with { Commit = exact.Commit };
        if (worked.Fits || IsCertainlyWorked(place, exact))
            return worked;
        bool hasRate = place.Names.Any(name => place.Conventions.IsRate(name.Text));
        return isRounded && hasRate ? worked.Doubting("it does not agree with the document's numbers, but may be a condition") : exact;
    }

    /// <summary>The exact reading drops units, and so would pass 90 min = 90 s.</summary>
    private static bool ConvertsUnits(Place place)
    {
        static HashSet<string> UnitsIn(Node side) =>
            [.. side.Descendants().OfType<Name>().Where(name => name.IsUnit && name.Text is not ("°" or "deg")).Select(name => name.Text)];
        var left = UnitsIn(place.Left);
        var right = UnitsIn(place.Right);
        return left.Count > 0 && right.Count > 0 && !left.SetEquals(right);
    }

    private static bool IsApproximateValue(Place place) =>
        place.IsApproximate && Chain.IsNumeric(place.Right) && place.Right is not Number { Value.IsZero: true };

    private static Outcome? Try(Place place, View view)
    {
        try
        {
            return NumberRule.Try(place, view);
        }
        catch (UnsupportedException error)
        {
            return Outcome.Undecided(error.Message, "a worked number");
        }
    }

    /// <summary>A number that disagrees is a fault only at the end of a calculation, or in one of the model's formulas.</summary>
    private static bool IsCertainlyWorked(Place place, Outcome exact)
    {
        var conventions = place.Conventions;
        bool isCalculation =
            place.Position > 0
            && Chain.LoneName(place.Left) is null
            && place is not ({ Left: Number } or { Right: Number { Value.IsZero: true } });
        bool isAboutModel =
            Relevance.Touches(place.Chain, conventions)
            || place.Chain.Names.Any(name => conventions.IsRate(name.Text) || Orbit.IsGravity(name.Text));
        bool givesRateOrTime =
            Chain.LoneName(place.Left) is { } subject && (conventions.IsRate(subject.Text) || conventions.IsTime(subject.Text));
        return place.Progress.IsOneClaim
            || exact.Step is not null
            || (isCalculation && (conventions.IsAboutModel || Chain.IsNumeric(place.Left)))
            || (isAboutModel && (isCalculation || givesRateOrTime));
    }

    /// <summary>A matrix of numbers that is called A or F and has zeros just where the system matrix has, or nearly, is that matrix.</summary>
    private static Outcome? NumericSystem(Place place, View view)
    {
        bool isNamed = place.Left is Name name && NameParts.Of(name.Text) is { Head: "A" or "F", Subscript: "" or "c" };
        if (!isNamed || !place.Progress.HasModelFormula || place.Right is not Grid { Rows.Length: 4 or 6 } grid || !Chain.IsNumeric(grid))
            return null;
        var layout = place.Progress.LayoutAt(place.Chain, place.Conventions, view.Part);
        var system = ModelMatrices.Get(view.Model, layout, "system");
        var cells = grid.Children.ToList();
        if (cells.Count != system.Entries.Length)
            throw new UnsupportedException("it is not of the system matrix's size");
        int strangers = cells.Zip(system.Entries).Count(pair => pair.First is Number { Value.IsZero: true } != pair.Second.IsZero);
        var named = place with
        {
            Left = new Name("A_CW") { Start = place.Left.Start, End = place.Left.End },
        };
        return strangers > 1 || NumberRule.Try(named, view) is not { } outcome
            ? null
            : outcome.Doubting(Cues.OtherModelIn(place.Chain.Written.Context));
    }
}
