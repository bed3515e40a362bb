namespace SymbolicRendezvous.Verification;

/// <summary>
/// Encloses the greatest value of a convex function of a costate, in continuous time. At s into an interval h it exceeds its chord by
/// at most M s (h − s)/2, where M is what the costate's second derivative can add.
/// </summary>
internal sealed class Summit
{
    private const int MostHalvings = 30;

    // What is above the level is enclosed only to this share of its excess.
    private const double ShareOfExcess = 0.01;

    private readonly Func<double, double> function;
    private readonly double level,
        floor;
    private double precision;

    // In the interval that is being enclosed.
    private double highest,
        timeOfHighest;

    /// <param name="function">Of the time.</param>
    /// <param name="bend">M for the 1/pace seconds that follow a time.</param>
    /// <param name="from">The first time.</param>
    /// <param name="to">The last time.</param>
    /// <param name="pace">The rate of the fastest motion.</param>
    /// <param name="precision">How far above the greatest value the bound may be.</param>
    /// <param name="level">What the function should not exceed. Lesser peaks are found too, if they are well above it.</param>
    public Summit(
        Func<double, double> function,
        Func<double, double> bend,
        double from,
        double to,
        double pace,
        double precision,
        double level = double.PositiveInfinity
    )
    {
        int count = Math.Max(1, (int)Math.Ceiling((to - from) * pace));
        double Node(int i) => i == count ? to : from + (to - from) * i / count;
        double[] values = new double[count + 1];
        double greatest = double.NegativeInfinity;
        for (int i = 0; i <= count; i++)
        {
            values[i] = function(Node(i));
            greatest = Math.Max(greatest, values[i]);
        }
        this.function = function;
        this.level = level;
        this.precision = Math.Max(precision, ShareOfExcess * (greatest - level));
        floor = level < greatest ? (level + greatest) / 2 : greatest;
        Bound = greatest;

        var tops = new Peak[count];
        for (int i = 0; i < count && double.IsFinite(Bound); i++)
        {
            int higher = values[i] > values[i + 1] ? i : i + 1;
            highest = values[higher];
            timeOfHighest = Node(higher);
            Enclose(Node(i), values[i], Node(i + 1), values[i + 1], bend(Node(i)), 0);
            tops[i] = new(timeOfHighest, highest);
        }
        for (int i = 0; i < count && double.IsFinite(Bound); i++)
        {
            bool isOutdone = (i > 0 && tops[i - 1].Value >= tops[i].Value) || (i + 1 < count && tops[i + 1].Value > tops[i].Value);
            if (tops[i].Value >= floor && !isOutdone)
                Peaks.Add(tops[i]);
        }
        Peaks.Sort((a, b) => b.Value.CompareTo(a.Value));
    }

    /// <summary>No value is greater. It is not finite if the function is not.</summary>
    public double Bound { get; private set; }

    /// <summary>The highest first.</summary>
    public List<Peak> Peaks { get; } = [];

    /// <summary>The top of the parabola that rises from the chord of two values by a bulge at its middle.</summary>
    private static double Top(double first, double second, double bulge)
    {
        double rise = Math.Abs(second - first);
        return rise >= 4 * bulge ? Math.Max(first, second) : (first + second) / 2 + bulge + rise * rise / (16 * bulge);
    }

    private void Enclose(double start, double atStart, double end, double atEnd, double bend, int halvings)
    {
        double bound = Top(atStart, atEnd, bend * (end - start) * (end - start) / 8);
        if (!(bound > Math.Max(floor, highest) + precision) || halvings == MostHalvings || !double.IsFinite(bound))
        {
            Bound = Math.Max(Bound, bound);
            return;
        }
        double middle = (start + end) / 2,
            atMiddle = function(middle);
        if (atMiddle > highest)
        {
            highest = atMiddle;
            timeOfHighest = middle;
            precision = Math.Max(precision, ShareOfExcess * (highest - level));
        }

        // The higher half first, so that the other is pruned sooner.
        if (atEnd > atStart)
        {
            Enclose(middle, atMiddle, end, atEnd, bend, halvings + 1);
            Enclose(start, atStart, middle, atMiddle, bend, halvings + 1);
        }
        else
        {
            Enclose(start, atStart, middle, atMiddle, bend, halvings + 1);
            Enclose(middle, atMiddle, end, atEnd, bend, halvings + 1);
        }
    }
}

/// <summary>A function's value at a time.</summary>
internal sealed record Peak(double Time, double Value);
