namespace SymbolicRendezvous.Numeric;

/// <summary>The part of an <see cref="InteriorPoint"/> iterate that belongs to the bounds: a slack and a multiplier for each.</summary>
internal sealed class VariableBounds
{
    // Added to the curvature in every direction. Along one that no cone limits, as when two conditions are the same, rounding alone
    // would otherwise take the variables to their bounds. It shortens steps, and does not move the optimum.
    private const double Damping = 1e-15;

    private readonly Side[] lower,
        upper;

    public VariableBounds(ConeProgram program, double[] start)
    {
        lower = new Side[start.Length];
        upper = new Side[start.Length];
        Diagonal = new double[start.Length];
        for (int j = 0; j < start.Length; j++)
        {
            lower[j] = new(start[j] - program.Lower[j]);
            upper[j] = new(program.Upper[j] - start[j]);
        }
    }

    /// <summary>For each variable, the length of its two scaled rows.</summary>
    public double[] Diagonal { get; }

    /// <summary>Takes the multipliers from the dual residual, and returns the bounds' part of the gap.</summary>
    public double Measure(double[] residual)
    {
        double gap = 0;
        for (int j = 0; j < residual.Length; j++)
        {
            ref Side low = ref lower[j],
                high = ref upper[j];
            residual[j] -= low.Multiplier - high.Multiplier;
            gap += low.Slack * low.Multiplier + high.Slack * high.Multiplier;
            Diagonal[j] = Math.Sqrt(low.Multiplier * low.InverseSlack + high.Multiplier * high.InverseSlack + Damping);
        }
        return gap;
    }

    /// <summary>Aims each product of slack and multiplier at μ, and writes what that leaves of the residual.</summary>
    public void Aim(double mu, double[] residual, double[] target)
    {
        for (int j = 0; j < residual.Length; j++)
            target[j] = residual[j] - lower[j].Aim(mu) + upper[j].Aim(mu);
    }

    /// <summary>Completes the direction from the rest −D dx. Returns the reciprocal of the longest step.</summary>
    public double Follow(double[] rest)
    {
        double inverse = 0;
        for (int j = 0; j < rest.Length; j++)
        {
            double change = -rest[j] / Diagonal[j];
            inverse = double.MaxNative(inverse, double.MaxNative(lower[j].Follow(change), upper[j].Follow(-change)));
        }
        return inverse;
    }

    public void Advance(double step)
    {
        for (int j = 0; j < lower.Length; j++)
        {
            lower[j].Advance(step);
            upper[j].Advance(step);
        }
    }

    private struct Side(double slack)
    {
        public double Slack = slack,
            InverseSlack = 1 / slack,
            Multiplier = 1 / slack;

        // Zero until there is a prediction to correct for.
        private double slackChange,
            multiplierChange;

        /// <summary>The multiplier's change if the slack stays as it is.</summary>
        public double Aim(double mu) => multiplierChange = (mu - slackChange * multiplierChange) * InverseSlack - Multiplier;

        public double Follow(double change)
        {
            slackChange = change;
            multiplierChange -= Multiplier * InverseSlack * change;
            return -double.MinNative(change * InverseSlack, multiplierChange / Multiplier);
        }

        public void Advance(double step)
        {
            Slack += step * slackChange;
            InverseSlack = 1 / Slack;
            Multiplier += step * multiplierChange;
            slackChange = 0;
        }
    }
}
