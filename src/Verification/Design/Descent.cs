namespace SymbolicRendezvous.Verification;

/// <summary>Improves a plan by moving its times, by ever smaller strides, and by adding and removing impulses. Each gain is reported.</summary>
internal sealed class Descent(SearchSpace space, Timetable timetable, Steering steering, Action<Candidate> report)
{
    private const int MostSweeps = 12;

    // A smaller gain is not worth another impulse, and does not keep a stride going.
    private const double Worthwhile = 2e-5;

    private delegate Candidate? Attempt(Schedule schedule, Candidate present);

    /// <summary>Less Δv, with strides from the widest to the finest.</summary>
    public Candidate Cheapen(Candidate plan, double widest, double finest, Predicate<Candidate> isEnough)
    {
        foreach (double stride in Strides(widest, finest))
        {
            for (int sweep = 0; sweep < MostSweeps && !isEnough(plan); sweep++)
            {
                double before = plan.Total;
                plan = Sweep(plan, stride, Cheaper);
                if (sweep == 0 && stride > timetable.Deadline / 400)
                    plan = Recount(plan);
                if (plan.Total > before * (1 - Math.Min(Worthwhile, 1e-3 * stride / timetable.Deadline)))
                    break;
            }
        }
        return plan;
    }

    /// <summary>Better by an objective other than fuel, spending what Δv the limit leaves.</summary>
    public void Climb(Candidate plan, double widest, double finest)
    {
        if (space.IsRanked)
        {
            double Arrival(Schedule schedule) => space.RankOf(schedule.Times[^1]);
            double Departure(Schedule schedule) => space.RankOf(schedule.Times[0]);
            Candidate? Later(Schedule next, Candidate now) => Arrival(next) < Arrival(now.Schedule) ? Affordable(next, now) : null;
            Candidate? LeavesLater(Schedule next, Candidate now) =>
                Arrival(next) == Arrival(now.Schedule) && Departure(next) < Departure(now.Schedule) ? Affordable(next, now) : null;
            plan = Climb(plan, widest, finest, Later, [^1]);
            Climb(plan, widest, finest, LeavesLater, [^1, 0]);
            return;
        }
        Candidate? Surer(Schedule next, Candidate now) =>
            Affordable(next, now) is { } other
            && space.Scored(other) is var scored
            && scored.Variance < space.Scored(now).Variance * (1 - 1e-6)
                ? scored
                : null;
        plan = space.Scored(plan);
        report(plan);
        foreach (var schedule in timetable.Insertions(plan.Schedule).Reverse())
            plan = Try(Surer, schedule, plan) ?? plan;
        Climb(plan, widest, finest, Surer, plan.Impulses.Length > 1 ? [^1, ^2] : [^1]);
    }

    /// <summary>Gains by turns with saving fuel for more gains, by moving the impulses that are not pinned.</summary>
    private Candidate Climb(Candidate plan, double widest, double finest, Attempt gain, Index[] pinned)
    {
        Candidate? Saves(Schedule next, Candidate now) =>
            Array.TrueForAll(pinned, i => next.Times[i] == now.Impulses[i].Time) ? Cheaper(next, now) : null;
        foreach (double stride in Strides(widest, finest))
        {
            for (int sweep = 0; sweep < MostSweeps; sweep++)
            {
                var gained = Sweep(space.Scored(plan), stride, gain);
                var saved = Sweep(gained, stride, Saves);
                bool isSettled = gained.Total == plan.Total && saved.Total > plan.Total * (1 - 10 * Worthwhile);
                plan = saved;
                if (isSettled)
                    break;
            }
        }
        return plan;
    }

    private static IEnumerable<double> Strides(double widest, double finest)
    {
        for (double stride = widest; stride > finest; stride /= 3)
            yield return stride;
        yield return finest;
    }

    private Candidate? Cheaper(Schedule schedule, Candidate present) => steering.Follow(schedule, present, present.Total * (1 - 1e-9));

    private Candidate? Affordable(Schedule schedule, Candidate present) => steering.Follow(schedule, present, space.Budget);

    private Candidate? Try(Attempt attempt, Schedule? schedule, Candidate present)
    {
        space.Cancellation.ThrowIfCancellationRequested();
        var better = schedule is null ? null : attempt(schedule, present);
        if (better is not null)
            report(better);
        return better;
    }

    private Candidate Sweep(Candidate plan, double stride, Attempt attempt)
    {
        if (plan.Contacts.Count > 0)
            plan = Try(attempt, plan.Schedule, plan) ?? plan;
        foreach (var move in Timetable.Moves(plan.Schedule))
        {
            var before = plan;
            for (int sign = 1; sign >= -1 && ReferenceEquals(before, plan); sign -= 2)
            {
                // A shift that gains is doubled, so that a long slope takes few steps.
                for (
                    double shift = sign * stride;
                    Try(attempt, timetable.Shifted(plan.Schedule, move, shift), plan) is { } better;
                    shift *= 2
                )
                {
                    bool isSlight = Math.Abs(better.Total - plan.Total) < 1e-8 * plan.Total;
                    plan = better;
                    if (isSlight)
                        break;
                }
            }
        }
        return plan;
    }

    /// <summary>Drops each impulse that gains nothing, then adds the one that gains most.</summary>
    private Candidate Recount(Candidate plan)
    {
        Candidate? NoDearer(Schedule next, Candidate now) => steering.Follow(next, now, now.Total * (1 + SearchSpace.FuelTolerance / 10));
        while (
            timetable.Removals(plan.Schedule).Select(schedule => Try(NoDearer, schedule, plan)).FirstOrDefault(found => found is not null)
                is { } fewer
        )
            plan = fewer;
        var best = plan;
        foreach (var schedule in timetable.Insertions(plan.Schedule))
            best = Try((next, now) => steering.Follow(next, now, best.Total * (1 - Worthwhile)), schedule, plan) ?? best;
        return ReferenceEquals(best, plan) && plan.Impulses.Length == timetable.MostImpulses && plan.Impulses.Length > 3
            ? Relocated(plan)
            : best;
    }

    /// <summary>With no impulse to spare, moves the one that is missed least to wherever it gains most.</summary>
    private Candidate Relocated(Candidate plan)
    {
        Candidate? fewer = null;
        foreach (var schedule in timetable.Removals(plan.Schedule))
            fewer = steering.Follow(schedule, plan, fewer?.Total ?? 1.5 * plan.Total) ?? fewer;
        foreach (var schedule in fewer is null ? [] : timetable.Insertions(fewer.Schedule))
            plan = Try((next, now) => steering.Follow(next, now, plan.Total * (1 - Worthwhile)), schedule, fewer!) ?? plan;
        return plan;
    }
}
