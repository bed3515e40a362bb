namespace SymbolicRendezvous.Verification;

/// <summary>Which of a formula's symbols are the rate and the time, as a substitution that leaves n and the user's own time.</summary>
internal sealed class Binding
{
    /// <summary>How the name starts of a leg's duration that a formula should have but has not.</summary>
    public const string UnwrittenLeg = "Deltat_";

    private readonly Dictionary<Atom, Expr> values = [];
    private readonly HashSet<Atom> known = [Atom.Rate];
    private readonly UserEvaluator user;

    /// <param name="user">What evaluated the formula.</param>
    /// <param name="written">The symbols written outside the arguments of the model's matrices.</param>
    /// <param name="waves">The exponentials among what was written.</param>
    /// <param name="arguments">The distinct arguments of the model's matrices.</param>
    public Binding(UserEvaluator user, IEnumerable<Atom> written, IEnumerable<Atom> waves, IReadOnlyList<Expr> arguments)
    {
        this.user = user;
        var options = user.File.Options;
        var own = written
            .Where(symbol =>
                !user.States.ContainsKey(symbol) && !options.IsParameter(symbol.Key) && !symbol.Equals(Atom.Pi) && symbol.Key[0] != '~'
            )
            .ToList();
        var angles = waves.Select(wave => ((Expr)wave.Inner!).Symbols.Where(own.Contains).ToList()).ToList();
        var named = arguments.SelectMany(argument => argument.Symbols).ToHashSet();
        bool IsTime(Atom symbol) => options.IsTime(symbol.Key) || (named.Contains(symbol) && !options.IsRate(symbol.Key));

        var rates = own.Concat(named).Distinct().Where(symbol => options.IsRate(symbol.Key)).ToList();
        if (rates.Count > 1)
            throw new UnsupportedException(
                $"both {rates[0]} and {rates[1]} look like the mean motion; define one by the other, or give --rate"
            );
        Rate = rates.FirstOrDefault() ?? (options.Rate is null ? GuessRate(angles, IsTime) : null);
        if (Rate is not null && !Rate.Equals(Atom.Rate))
        {
            values[Rate] = Atom.Rate;
            Notes.Add($"the mean motion is {Spell(Rate)}");
        }

        // A symbol that is always alone in its angle is the angle nt itself, unless its name says otherwise.
        var inAngles = angles.SelectMany(angle => angle).Distinct().Where(symbol => !symbol.Equals(Rate)).ToList();
        var bare = inAngles
            .Where(symbol =>
                angles.All(angle => angle.Count == 1 || !angle.Contains(symbol))
                && !named.Contains(symbol)
                && (!IsTime(symbol) || symbol.Key is "tau" or "τ")
                && user.File.Model.Parameters.Length == 0
            )
            .ToList();
        var times = own.Where(symbol => !symbol.Equals(Rate) && !bare.Contains(symbol) && (IsTime(symbol) || inAngles.Contains(symbol)))
            .ToList();
        known.UnionWith(named.Concat(times).Concat(bare));

        Time = arguments.Count == 1 ? arguments[0] : Infer(times, bare);
        values[UserEvaluator.Elapsed] = Time;
        if (bare is [var angle] && !Time.DependsOn(angle))
            values[angle] = Atom.Rate * Time;
        if (bare is [var theta])
            Notes.Add($"{Spell(theta)} is the angle nt");
        var strangers = times.Where(symbol => !Time.DependsOn(symbol) && !named.Contains(symbol)).ToList();
        if (
            arguments.Count == 1
            && times.Count == strangers.Count
            && Infer(strangers, []) is var other
            && strangers.Count is 1 or 2
            && Time.Constant is null
        )
        {
            // Φ(t, t₀) = [… Δt …]: the one time on the right is the argument on the left.
            var later = strangers.First(symbol => other.Derivative(symbol).Constant == 1);
            values[later] = Time - other + later;
            Notes.Add($"{Spell(later)} is the time elapsed");
        }
        else if (strangers.Count > 0 || bare.Count > 1)
            throw Unrelated([.. Time.Symbols.Where(symbol => !symbol.Equals(Atom.Rate)), .. strangers, .. bare]);
        else if (
            arguments.Count == 1
            && times is [var only]
            && Time.Symbols.Where(symbol => !symbol.Equals(only)).ToList() is [var start]
            && Time.IsSameAs((Expr)only - start)
        )
        {
            values[start] = 0;
            Notes.Add($"{Spell(start)} = 0");
        }
        values[UserEvaluator.Elapsed] = Time = Time.Substitute(values);
        LacksRate =
            user.IsInAngle || (Rate is null && (angles.Count > 0 || times.Count > 0 || user.File.HasUnitRate || arguments.Count == 0));
    }

    /// <summary>The user's symbol for the mean motion, if there is one.</summary>
    public Atom? Rate { get; }

    /// <summary>The time that the formula spans.</summary>
    public Expr Time { get; }

    /// <summary>Whether the formula may be in units in which n = 1.</summary>
    public bool LacksRate { get; }

    public List<string> Notes { get; } = [];

    /// <summary>For a matrix that was evaluated with none of the model's in it.</summary>
    public static Binding Of(UserEvaluator user, ExprMatrix written) =>
        new(user, written.Symbols, written.Entries.SelectMany(entry => entry.AllAtoms).Where(atom => atom.IsExponential).Distinct(), []);

    public Expr Apply(Expr expr) => expr.Substitute(values);

    /// <summary>The symbols in a bound expression that nothing gives a meaning to.</summary>
    public IEnumerable<Atom> Strangers(Expr bound) =>
        bound.Symbols.Where(symbol =>
            !known.Contains(symbol)
            && !Time.DependsOn(symbol)
            && !user.States.ContainsKey(symbol)
            && !user.File.Options.IsParameter(symbol.Key)
            && !(symbol.Key.StartsWith(UnwrittenLeg, StringComparison.Ordinal) && !user.WasWritten(symbol))
        );

    public string Spell(Atom symbol) => user.Printer(Rate).Print(new Name(symbol.Key));

    /// <summary>In an angle of two symbols, the one that is no time.</summary>
    private static Atom? GuessRate(List<List<Atom>> angles, Func<Atom, bool> isTime) =>
        angles.Find(angle => angle.Count == 2)?.Where(symbol => !isTime(symbol)).ToList() is [var only] ? only : null;

    private UnsupportedException Unrelated(List<Atom> symbols) =>
        new(
            $"nothing says how {string.Join(" and ", symbols.Distinct().Select(Spell))} are related; define one by the other, or give --rate and --time"
        );

    private Expr Infer(List<Atom> times, List<Atom> bare) =>
        times switch
        {
            [] => bare is [var angle] ? (Expr)angle / Atom.Rate : Atom.Time,
            [var only] => only,
            [var a, var b] when Instants.RankOfTime(a.Key) is { } first && Instants.RankOfTime(b.Key) is { } second && first != second =>
                first > second ? (Expr)a - b : (Expr)b - a,
            _ => throw Unrelated(times),
        };
}
