namespace SymbolicRendezvous.Verification;

/// <summary>Removes impulses one at a time, each time the one that is missed least, while there are too many or that costs nothing.</summary>
internal static class Thinning
{
    // Only so many of the smallest impulses are tried.
    private const int MostTries = 8;

    /// <summary>Null if the times that are left are not allowed. The limits on the path and on each impulse do not count.</summary>
    public static Schedule? Of(SearchSpace space, Timetable timetable, Schedule schedule)
    {
        var route = Route.Of(space.Scenario, schedule.Visits);
        Trial Solved(Schedule times, double cutoff) =>
            new(times, new(space.Checker.Dynamics, ImpulseProblem.At(route, times.Times) with { Cutoff = cutoff }));
        bool keepsTheArrival = space.Scenario.ArrivalTime is not null || schedule.Visits.Length > 0;
        ImpulseProgram? present = null;
        while (schedule.Times.Length > 2)
        {
            space.Cancellation.ThrowIfCancellationRequested();
            present ??= Solved(schedule, double.PositiveInfinity).Program;

            // Unless one must go, it is enough to know that a removal costs something.
            bool hasTooMany = schedule.Times.Length > timetable.MostImpulses;
            double cutoff = hasTooMany ? double.PositiveInfinity : present.Value * (1 + SearchSpace.FuelTolerance);
            Trial? best = null;
            foreach (int impulse in Smallest(present.Impulses, schedule.Times.Length - (keepsTheArrival ? 1 : 0)))
            {
                var trial = Solved(schedule.Without(impulse), cutoff);
                bool isFree = IsFree(trial.Program, present);
                if (isFree || (hasTooMany && (best is null || trial.Program.Value < best.Program.Value)))
                    best = trial;
                if (isFree)
                    break;
            }
            if (best is null)
                break;
            (schedule, present) = best;
        }
        return timetable.Allows(schedule) ? schedule : null;
    }

    /// <summary>Of the first so many, in ascending order of size.</summary>
    private static int[] Smallest(Impulse[] impulses, int count)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        Array.Sort(order, (a, b) => impulses[a].DeltaV.Length.CompareTo(impulses[b].DeltaV.Length));
        return order[..Math.Min(count, MostTries)];
    }

    /// <summary>Of plans that cost the same, one that ends with an impulse is plainer than one that coasts in.</summary>
    private static bool IsFree(ImpulseProgram fewer, ImpulseProgram present) =>
        fewer.Value <= present.Value * (1 + SearchSpace.FuelTolerance / 20) && (EndsWithAnImpulse(fewer) || !EndsWithAnImpulse(present));

    private static bool EndsWithAnImpulse(ImpulseProgram program) => program.Impulses[^1].DeltaV.Length > 1e-4 * program.Value;

    private sealed record Trial(Schedule Times, ImpulseProgram Program);
}
