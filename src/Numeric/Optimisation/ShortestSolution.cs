using static SymbolicRendezvous.Numeric.Spans;

namespace SymbolicRendezvous.Numeric;

/// <summary>The shortest solution of some linear equations, by Gram–Schmidt with the longest row first.</summary>
internal static class ShortestSolution
{
    /// <summary>An equation that the others give, to a tolerance, is left out. The caller sees whether it is met.</summary>
    /// <param name="rows">Their entries are of order one or more. They are overwritten.</param>
    /// <param name="values">What each row times the solution must be. They are overwritten.</param>
    /// <param name="tolerance">As a share of the longest row.</param>
    public static double[] Of(double[][] rows, double[] values, double tolerance)
    {
        double[] solution = new double[rows[0].Length];
        double longest = 1;
        for (int done = 0; done < rows.Length; done++)
        {
            double square = MoveUpLongest(rows, values, done);
            longest = Math.Max(longest, Math.Sqrt(square));
            if (!(Math.Sqrt(square) > tolerance * longest))
                break;
            AddMultiple(solution, values[done] / square, rows[done]);
            for (int i = done + 1; i < rows.Length; i++)
            {
                // The second pass takes out what the first has left by rounding.
                for (int pass = 0; pass < 2; pass++)
                {
                    double share = Dot(rows[i], rows[done]) / square;
                    AddMultiple(rows[i], -share, rows[done]);
                    values[i] -= share * values[done];
                }
            }
        }
        return solution;
    }

    /// <summary>Swaps the longest row from some place on into that place, and returns its squared length.</summary>
    private static double MoveUpLongest(double[][] rows, double[] values, int place)
    {
        int longest = place;
        double most = 0;
        for (int i = place; i < rows.Length; i++)
        {
            double square = Dot(rows[i], rows[i]);
            if (square > most)
            {
                most = square;
                longest = i;
            }
        }
        (rows[place], rows[longest]) = (rows[longest], rows[place]);
        (values[place], values[longest]) = (values[longest], values[place]);
        return most;
    }
}
