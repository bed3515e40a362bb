using FsCheck;
using FsCheck.Fluent;

namespace SymbolicRendezvous.Verification;

/// <summary>A named property that can be run on its own or handed to FsCheck.</summary>
internal abstract record Law(string Name)
{
    private const int MostCases = 100_000;

    public static void RequireCases(int cases)
    {
        if (cases is < 1 or > MostCases)
            throw new InputException(Invariant($"the number of cases is {cases}, but must be from 1 to {MostCases}"));
    }

    public abstract Property ToProperty();

    public abstract CheckResult Run(int seed, int cases);
}

/// <param name="Name">What the law says.</param>
/// <param name="Cases">The inputs, and how they shrink.</param>
/// <param name="Fault">What is wrong at an input, or null if the law holds there.</param>
internal sealed record Law<T>(string Name, Arbitrary<T> Cases, Func<T, string?> Fault) : Law(Name)
{
    private const int MostShrinks = 60;

    /// <summary>Told of each batch of inputs before they are tried, so that another process can answer them in one run.</summary>
    public Action<IReadOnlyList<T>>? Prepare { get; init; }

    public override Property ToProperty() =>
        Prop.ForAll(Cases, input => Fault(input) is { } fault ? false.Label($"{Name}: {fault}") : true.ToProperty());

    public override CheckResult Run(int seed, int cases)
    {
        string? smallest = null;
        T[] batch = Cases.Generator.Sample(cases, new Rnd((ulong)seed), 100);
        for (int round = 0; round <= MostShrinks && batch.Length > 0; round++)
        {
            Prepare?.Invoke(batch);
            var (input, fault) = batch.Select(input => (input, Fault(input))).FirstOrDefault(tried => tried.Item2 is not null);
            if (fault is null)
                break;
            (smallest, batch) = (fault, [.. Cases.Shrinker(input)]);
        }
        return new(Name, CheckKind.Property, smallest is null ? null : Invariant($"{smallest} (seed {seed})"));
    }
}
