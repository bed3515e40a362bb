using System.Collections.Concurrent;

namespace SymbolicRendezvous.Symbolic;

/// <summary>What algebra shows of an entry where some arguments are 0, ±1 or as large as each other.</summary>
internal enum Coincidence
{
    Nothing,

    /// <summary>The numerator vanishes.</summary>
    Zero,

    /// <summary>A denominator vanishes, or a radicand is negative.</summary>
    Pole,
}

/// <summary>A routine's exact matrix at a point. This shares no step with the planned code, and so is its reference. Thread-safe.</summary>
internal sealed class ExactForm(Routine routine)
{
    // A pattern has one byte for each argument, and so has room for no more.
    private const int MostArguments = 16;

    private readonly List<Atom> inputs = [.. routine.Inputs];
    private readonly ConcurrentDictionary<(Int128 Pattern, int Entry), Coincidence> coincidences = new();

    /// <summary>Evaluates entries in as many bits as it takes. At a pole they are NaN.</summary>
    /// <param name="arguments">The values of the routine's arguments.</param>
    public Func<int, double> At(double[] arguments)
    {
        var readings = new Dictionary<int, BigFloat[]>();
        BigFloat ValueOf(Atom symbol, int bits)
        {
            int index = inputs.IndexOf(symbol);
            if (index < arguments.Length)
                return BigFloat.From(arguments[index], bits);
            if (!readings.TryGetValue(bits, out var reading))
                readings[bits] = reading = routine.Clock.Read(arguments.AsSpan(2), arguments[0], arguments[1], bits);
            return reading[index - arguments.Length];
        }
        var point = new PreciseEvaluator(ValueOf);
        return k =>
        {
            var entry = routine.Matrix.Entries[k];
            return Decide(arguments, k) switch
            {
                Coincidence.Pole => double.NaN,
                Coincidence.Zero => 0 * point.Evaluate(entry.WithNumerator(Series.One)),
                _ => point.Evaluate(entry),
            };
        };
    }

    /// <summary>What <see cref="Decide"/> has found at any point like this one.</summary>
    public Coincidence Recall(ReadOnlySpan<double> arguments, int entry) => coincidences.GetValueOrDefault((Pattern(arguments), entry));

    /// <summary>Numbers would take thousands of bits to show that an entry is zero, which a substitution shows once for all.</summary>
    public Coincidence Decide(ReadOnlySpan<double> arguments, int entry)
    {
        var key = (Pattern: Pattern(arguments), entry);
        if (key.Pattern == 0)
            return Coincidence.Nothing;
        if (!coincidences.TryGetValue(key, out var known))
            coincidences[key] = known = Substitute(arguments, routine.Matrix.Entries[entry]);
        return known;
    }

    /// <summary>One byte for each argument: 0, or its place in the list 0, 1, −1, first, −first, second, ….</summary>
    private static Int128 Pattern(ReadOnlySpan<double> arguments)
    {
        Int128 pattern = 0;
        for (int i = 0; i < Math.Min(arguments.Length, MostArguments); i++)
            pattern |= (Int128)Likeness(arguments, i) << (8 * i);
        return pattern;
    }

    private static int Likeness(ReadOnlySpan<double> arguments, int index)
    {
        double value = arguments[index];
        if (value == 0)
            return 1;
        if (Math.Abs(value) == 1)
            return value > 0 ? 2 : 3;
        for (int earlier = 0; earlier < index; earlier++)
        {
            if (Math.Abs(value) == Math.Abs(arguments[earlier]))
                return 4 + 2 * earlier + (value == arguments[earlier] ? 0 : 1);
        }
        return 0;
    }

    private Coincidence Substitute(ReadOnlySpan<double> arguments, Expr entry)
    {
        var values = new Dictionary<Atom, Expr>();
        for (int i = 0; i < Math.Min(arguments.Length, MostArguments); i++)
        {
            int likeness = Likeness(arguments, i);
            if (likeness >= 4)
                values[inputs[i]] = likeness % 2 == 0 ? inputs[likeness / 2 - 2] : -(Expr)inputs[likeness / 2 - 2];
            else if (likeness > 0)
                values[inputs[i]] = (int)arguments[i];
        }
        bool isAtStart = values.TryGetValue(Atom.Time, out var time) && time.IsZero;
        var start = isAtStart ? routine.Clock.AtStart() : [];
        bool Vanishes(Expr part) => part.Substitute(start).Substitute(values).IsZero;

        using var effort = Effort.Unbounded();
        try
        {
            if (entry.Denominator.Any(factor => Vanishes(factor.Base)))
                return Coincidence.Pole;
            return Vanishes(entry.Numerator) ? Coincidence.Zero : Coincidence.Nothing;
        }
        catch (UnsupportedException)
        {
            return Coincidence.Pole;
        }
        catch (InputException)
        {
            return Coincidence.Nothing;
        }
    }
}
