using System.Globalization;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>
/// The instants that a formula speaks of, in order, with the coasts between them and the impulses at them. Its hypotheses give
/// every state in terms of those that are free.
/// </summary>
internal sealed class Timeline
{
    private const string Goal = "goal";

    private readonly Motion motion;
    private readonly IReadOnlyDictionary<string, Expr> givenTimes;
    private readonly List<Atom> times;
    private readonly List<(Quantity Written, string Instant)> mentioned;

    /// <param name="motion">The equations that hold on each coast.</param>
    /// <param name="symbols">The formula's symbols.</param>
    /// <param name="times">Those of them that are times, in the order written.</param>
    /// <param name="givenTimes">The time of each instant that was given by its time.</param>
    /// <param name="aims">Whether to add an arrival that the formula does not name.</param>
    public Timeline(Motion motion, IEnumerable<Atom> symbols, List<Atom> times, IReadOnlyDictionary<string, Expr> givenTimes, bool aims)
    {
        this.motion = motion;
        this.times = times;
        this.givenTimes = givenTimes;
        var quantities = Quantity.In(symbols).Where(motion.Governs).Distinct().ToList();
        var named = quantities.Where(quantity => !IsLoose(quantity, quantities)).Select(quantity => quantity.Instant).Distinct().ToList();
        Instants = [.. named.OrderBy(instant => Rank(instant, named))];
        if (Instants.Count == 0)
            Instants.Add(Quantity.Start);
        var loose = quantities.FindAll(quantity => IsLoose(quantity, quantities));
        bool hasSecondImpulse = loose.Any(quantity => quantity.Instant == "2");
        bool IsOwnImpulse(Quantity quantity) => quantity.Side != "" && (Instants[0] != "f" || !loose.Contains(quantity));
        if (aims || (Instants.Count == 1 && hasSecondImpulse))
            Instants.Add(Goal);
        else if (Instants is [not Quantity.Start] && !quantities.Any(IsOwnImpulse))
            Instants.Insert(0, Quantity.Start);

        string InstantOf(Quantity quantity)
        {
            if (!loose.Contains(quantity))
                return quantity.Instant;
            return quantity.Instant is "2" or "f" ? Instants[^1] : Instants[0];
        }
        mentioned = quantities.ConvertAll(quantity => (quantity, InstantOf(quantity)));
    }

    public List<string> Instants { get; }

    /// <summary>Whether a velocity with no side at the last instant is the one wanted after the impulse, and not the one of arrival.</summary>
    public bool IsLastVelocityWanted { get; init; }

    /// <summary>Whether the last instant's position is left out, so that the formula may be aiming at the origin.</summary>
    public bool LeavesOutArrival => Instants.Count > 1 && !Mentions(Instants[^1], 0);

    public bool HasImpulses => mentioned.Any(pair => pair.Written.Side != "");

    /// <summary>Whether every instant's position is named, so that the velocities can be taken to follow from them.</summary>
    public bool HasAllPositions => Instants.Count > 1 && Instants.All(instant => Mentions(instant, 0));

    private int Half => motion.State.Count / 2;

    /// <summary>Whether the formula names the impulse at an instant, or the velocity that it leaves.</summary>
    public bool HasImpulseAt(string instant) => IsMentioned(instant, Quantity.Jump) || IsMentioned(instant, "+");

    /// <summary>The symbol for the time of an instant.</summary>
    private Atom TimeOf(string instant) =>
        times.Find(time =>
            time.Key == "tau_" + instant || (time.Key == "T" && instant == "f" && times.Count == 2 && Instants.Contains(Quantity.Now))
        )
        ?? Atom.Symbol(
            instant switch
            {
                Quantity.Now => "t",
                "T" => "T",
                _ => "t_" + instant,
            }
        );

    /// <summary>The length of the coast that starts at an instant. It is what the formula's times allow, or else its one unexplained time.</summary>
    public Expr Duration(int leg)
    {
        var (from, to) = (Instants[leg], Instants[leg + 1]);
        bool isStartNamed = givenTimes.ContainsKey(from) || times.Contains(TimeOf(from));
        Expr start = givenTimes.GetValueOrDefault(from) ?? (isStartNamed ? TimeOf(from) : Expr.Zero);
        if (givenTimes.TryGetValue(to, out var end))
            return end - (end.DependsOn(TimeOf(from)) ? TimeOf(from) : start);
        if (times.Contains(TimeOf(to)))
            return TimeOf(to) - start;

        static string Bare(string text) => string.Concat(text.Where(c => c is not ('(' or ')' or ',' or '_')));
        bool IsNamedFor(Atom time, int which) =>
            NameParts.Of(time.Key).Subscript is var script && Bare(script) == Bare(Instants[which] + Instants[which + 1]) && script != "";
        if (times.Find(time => IsNamedFor(time, leg)) is { } labelled)
            return labelled;
        var spare = times.FindAll(time =>
            !Instants.Any(instant => TimeOf(instant).Equals(time))
            && !Enumerable.Range(0, Instants.Count - 1).Any(other => IsNamedFor(time, other))
        );
        if (Instants.Count == 2)
            return spare.Count == 1
                ? spare[0] - (NameParts.Of(spare[0].Key).Increment == "" ? start : 0)
                : TimeOf(to == Goal ? Quantity.Now : to) - start;
        return spare.Count == Instants.Count - 1 || (spare.Count > leg && times.Count == spare.Count)
            ? spare[leg]
            : Expr.Named($"Deltat_{from},{to}");
    }

    /// <summary>Each state from the first one and the impulses.</summary>
    /// <param name="added">What the forcing adds to the state over a duration.</param>
    /// <param name="endsAtRest">Whether the last impulse stops the chaser.</param>
    public Dictionary<Atom, Expr> Forward(Func<Expr, ExprMatrix> added, bool endsAtRest = false)
    {
        var values = new Dictionary<Atom, Expr>();
        var before = Free(Instants[0], "-");
        for (int k = 0; k < Instants.Count; k++)
        {
            string instant = Instants[k];
            bool jumps =
                mentioned.Any(pair => pair.Instant == instant && pair.Written.Side != "")
                || (k > 0 && k < Instants.Count - 1 && HasImpulses);
            var after = jumps && motion.OwnForcing is null ? WithVelocity(before, After(instant, before)) : before;
            if (endsAtRest && k == Instants.Count - 1)
                after = WithVelocity(before, ExprMatrix.Zeros(before.Rows, 1));
            Assign(values, instant, before, after);
            if (k + 1 < Instants.Count)
                before = motion.Transition(Duration(k)) * after + added(Duration(k));
        }
        return values;
    }

    /// <summary>Each velocity from the positions, which holds wherever Φrv can be inverted.</summary>
    /// <param name="upsilon">Υ1 to Υ4 for a duration.</param>
    /// <param name="endsAtOrigin">Whether the last position is zero.</param>
    /// <param name="endsAtRest">Whether the last impulse stops the chaser.</param>
    public Dictionary<Atom, Expr> Aimed(Func<int, Expr, ExprMatrix> upsilon, bool endsAtOrigin, bool endsAtRest)
    {
        var values = new Dictionary<Atom, Expr>();
        int last = Instants.Count - 1;
        var zero = ExprMatrix.Zeros(Half, 1);
        ExprMatrix Position(int k) => k == last && endsAtOrigin ? zero : Free(Instants[k], "").Block(0, 0, Half, 1);
        ExprMatrix Leaving(int k) => upsilon(3, Duration(k)) * Position(k) + upsilon(4, Duration(k)) * Position(k + 1);
        ExprMatrix Arriving(int k) => -(upsilon(1, Duration(k - 1)) * Position(k - 1) + upsilon(2, Duration(k - 1)) * Position(k));
        for (int k = 0; k <= last; k++)
        {
            string instant = Instants[k];
            bool jumps = mentioned.Any(pair => pair.Instant == instant && pair.Written.Side != "");
            var after =
                k < last ? Leaving(k)
                : endsAtRest ? zero
                : Free(instant, "+").Block(Half, 0, Half, 1);
            var before =
                k > 0 ? Arriving(k)
                : jumps ? Free(instant, "-").Block(Half, 0, Half, 1)
                : after;
            Assign(
                values,
                instant,
                ExprMatrix.Stack(Position(k), before),
                ExprMatrix.Stack(Position(k), jumps || k < last ? after : before)
            );
        }
        return values;
    }

    /// <summary>Whether the formula names the velocity that the last impulse leaves.</summary>
    public bool NamesFinalVelocity =>
        mentioned.Any(pair => pair.Instant == Instants[^1] && pair.Written.Order > 0 && SideOf(pair.Written, pair.Instant) == "+");

    /// <summary>"The first impulse" and "the required velocity" belong to whichever instant is first.</summary>
    private bool IsLoose(Quantity quantity, List<Quantity> all)
    {
        if (quantity.Instant == "req")
            return true;
        bool isInitial = quantity.Instant == "i" && !times.Contains(Atom.Symbol("t_i")) && all.Any(other => other.Instant == "f");
        bool isCounted = quantity.Instant is "1" or "2" or Quantity.Now || isInitial;
        var placed = all.Where(other => other.Order == 0).Select(other => other.Instant).ToList();
        bool hasEnd = placed.Any(instant => instant is Quantity.Start or "f" or Quantity.Now);
        return quantity.Side != "" && isCounted && !placed.Contains(quantity.Instant) && hasEnd;
    }

    private static double Rank(string instant, List<string> all) =>
        instant switch
        {
            Quantity.Start => -1,
            "i" when all.Contains("f") => -0.5,
            [>= '0' and <= '9', ..] => int.Parse(instant, CultureInfo.InvariantCulture),
            [var letter, '+' or '-', var step] => (letter == 'N' ? 300 : 200) + (instant[1] == '+' ? step - '0' : '0' - step),
            "i" or "k" => 200,
            "j" => 210,
            "N" => 300,
            Quantity.Now => 400,
            "f" => 600,
            _ => 500,
        };

    private bool Mentions(string instant, int order) => mentioned.Any(pair => pair.Instant == instant && pair.Written.Order == order);

    private bool IsMentioned(string instant, string side) =>
        mentioned.Any(pair => pair.Instant == instant && pair.Written.Order > 0 && pair.Written.Side == side);

    /// <summary>A velocity with no side is the one before its impulse, unless that has a name of its own.</summary>
    private string SideOf(Quantity written, string instant) =>
        written.Side != "" ? written.Side
        : IsMentioned(instant, "-") || (IsLastVelocityWanted && instant == Instants[^1]) ? "+"
        : "-";

    /// <summary>A state whose components are free, in the formula's own symbols where it has them.</summary>
    private ExprMatrix Free(string instant, string side) =>
        ExprMatrix.Column([
            .. motion.State.Select(part =>
                (Expr)(Written(part, instant, side) ?? part.At(instant, HasImpulses && part.Order > 0 ? side : "")).Symbol
            ),
        ]);

    private Quantity? Written(Quantity part, string instant, string side) =>
        mentioned
            .Find(pair =>
                pair.Instant == instant
                && pair.Written.Name == part.Name
                && pair.Written.Order == part.Order
                && (part.Order == 0 || SideOf(pair.Written, instant) == side)
            )
            .Written;

    private ExprMatrix After(string instant, ExprMatrix before) =>
        IsMentioned(instant, Quantity.Jump) ? before + Free(instant, Quantity.Jump)
        : IsMentioned(instant, "+") || IsMentioned(instant, "") || instant != Instants[0] ? Free(instant, "+")
        : before;

    private ExprMatrix WithVelocity(ExprMatrix state, ExprMatrix other) =>
        new(state.Rows, 1, (i, _) => motion.State[i].Order == 0 ? state[i, 0] : other[i, 0]);

    private void Assign(Dictionary<Atom, Expr> values, string instant, ExprMatrix before, ExprMatrix after)
    {
        foreach (var (written, _) in mentioned.Where(pair => pair.Instant == instant))
        {
            int row = motion.State.ToList().FindIndex(part => part.Name == written.Name && part.Order == written.Order);
            if (row < 0)
                continue;
            var value = SideOf(written, instant) switch
            {
                Quantity.Jump => after[row, 0] - before[row, 0],
                "+" => after[row, 0],
                _ => before[row, 0],
            };
            if (Valuer.SymbolOf(value)?.Equals(written.Symbol) != true)
                values[written.Symbol] = value;
        }
    }
}
