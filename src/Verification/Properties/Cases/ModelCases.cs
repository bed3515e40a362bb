using FsCheck;
using FsCheck.Fluent;

namespace SymbolicRendezvous.Verification;

/// <summary>Inputs that suit one model and one piece of code: orbits that meet the assumptions, and times on the motion's scale.</summary>
internal sealed class ModelCases
{
    // An exponential mode is followed for this many time constants.
    private const double MostDecay = 6;

    // How many times longer that is in the cases that follow slow modes.
    private const double Stretch = 20;

    // At a singular time itself, an exponential's rounding can make Φrv exactly singular, and a solver may rightly refuse that.
    private const double BesideSingular = 1 + 1e-13;

    // No small multiple of π times this is another, so a second orbit adds no singular time.
    private const double OtherOrbit = 0.83;

    private readonly Kernel system;
    private readonly Func<double, bool> allows;
    private readonly double fallback;
    private readonly double stretch;

    /// <param name="options">What the code covers.</param>
    /// <param name="followsSlowModes">Whether some times outlast a fast decay, so that errors in the slow motion beside it show.</param>
    public ModelCases(LawOptions options, bool followsSlowModes = false)
    {
        if (options.MinTime > options.MaxTime)
            throw new InputException(Invariant($"the least time, {options.MinTime}, is above the greatest, {options.MaxTime}"));
        Options = options.MeanMotion is { } n ? options with { Model = options.Model.ForMeanMotion(n) } : options;
        system = Model.Derive("system").Compile();
        Layout = new(Model, options.Axes, options.Order);
        HasExponentials = Model.HasExponentials();
        allows = Model.Phi.HoldsAt;
        var decades = Enumerable.Range(0, 25).Select(k => Math.Pow(10, k % 2 == 0 ? k / 2 : -(k + 1) / 2));
        fallback = options.MeanMotion ?? decades.FirstOrDefault(allows, 1);

        // Evaluating Φ refuses an orbit that breaks an assumption.
        _ = Model.Phi.Compile().Evaluate(fallback, 0);

        var natural = Generators.Times();
        stretch = followsSlowModes && HasExponentials && DecaysFast(OrbitFor(Generators.LowOrbit)) ? Stretch : 1;
        var fitted =
            from at in natural.Generator.Select(Fit)
            from factor in Gen.Elements(1, 1, stretch)
            select at with
            {
                Time = at.Time * factor * BesideSingular,
            };
        ForwardTimes = Arb.From(fitted.SelectMany(WithinRange).Select(Stored), at => Simpler(natural.Shrinker(at)));
        Times = options.NegativeTimes ? BothWays(ForwardTimes) : ForwardTimes;
    }

    public LawOptions Options { get; }

    public Model Model => Options.Model;

    public MotionKind Motion => MotionKind.Of(Model);

    public StateLayout Layout { get; }

    public bool HasExponentials { get; }

    public Arbitrary<OrbitTime> ForwardTimes { get; }

    /// <summary>Backward too, if the options ask for that.</summary>
    public Arbitrary<OrbitTime> Times { get; }

    /// <summary>F at t = 0, in the code's layout.</summary>
    public Matrix System(double n)
    {
        double[,] whole = system.Evaluate(n, 0);
        return Matrix.Build.Dense(Layout.State.Length, Layout.State.Length, (i, j) => whole[Layout.State[i], Layout.State[j]]);
    }

    /// <summary>The rate of the fastest motion at t = 0, or n if that is of the same order.</summary>
    public double InitialPace(double n) => System(n).BalancedNorm() is var norm && norm > 5 * n ? norm / 2 : n;

    /// <summary>The rate of the motion as a whole. On an ellipse, that is the mean motion.</summary>
    public double Pace(double n) => Motion.IsPacedBySystem ? InitialPace(n) : n;

    /// <summary>‖Ft‖ in SI units, by which a matrix exponential is scaled; zero where there is no such method.</summary>
    public double SquaringNorm(OrbitTime at) => Motion.IsPacedBySystem ? System(at.MeanMotion).L1Norm() * Math.Abs(at.Time) : 0;

    public EvaluationPoint PointAt(OrbitTime at) => Model.PointAt(at.MeanMotion, at.Time);

    /// <summary>Whether a mean motion may be tried in place of another: the code takes any, and the model takes this.</summary>
    public bool Allows(double n) => Options.MeanMotion is null && allows(n);

    /// <summary>A second mean motion to try at the same time, or none if the code has only one.</summary>
    public IEnumerable<double> OtherMeanMotion(double n) =>
        new[] { Stored(n * OtherOrbit), Stored(n / OtherOrbit) }.Where(other => other >= Generators.Geostationary && Allows(other)).Take(1);

    public double Clamp(double time) => Stored(Math.Clamp(time, Options.MinTime ?? 0, Options.MaxTime ?? double.MaxValue));

    /// <summary>The nearest number that the code under test can hold.</summary>
    public double Stored(double value) => Options.Precision == Precision.Binary32 ? (float)value : value;

    public double[,] Stored(double[,] values) => Matrix.Build.DenseOfArray(values).Map(Stored).ToArray();

    private static OrbitTime Reversed(OrbitTime at) => at with { Time = -at.Time };

    /// <summary>A backward time shrinks first to the forward one.</summary>
    private static Arbitrary<OrbitTime> BothWays(Arbitrary<OrbitTime> forward) =>
        Arb.From(
            from at in forward.Generator
            from isBackward in Gen.Elements(false, true)
            select isBackward ? Reversed(at) : at,
            at => at.Time > 0 ? forward.Shrinker(at) : forward.Shrinker(Reversed(at)).Select(Reversed).Prepend(Reversed(at))
        );

    private OrbitTime Stored(OrbitTime at) => new(Stored(at.MeanMotion), Stored(at.Time));

    /// <summary>Whether the fastest motion far outruns the orbit, and no mode grows.</summary>
    private bool DecaysFast(double n) => Pace(n) > n && System(n).Evd().EigenValues.All(rate => rate.Real < 1e-3 * Pace(n));

    private double OrbitFor(double n) => Allows(n) ? n : fallback;

    private OrbitTime Fit(OrbitTime at)
    {
        double n = OrbitFor(at.MeanMotion);
        double angle = at.MeanMotion * at.Time;
        if (HasExponentials)
            return new(n, angle % MostDecay / Pace(n));
        return n == at.MeanMotion && Pace(n) == n ? at : new(n, angle / Pace(n));
    }

    /// <summary>Keeps the hard places that are within the range asked for, and spreads the other cases over it, ends included.</summary>
    private Gen<OrbitTime> WithinRange(OrbitTime at)
    {
        double least = Options.MinTime ?? 0;
        if (Options.MaxTime is not { } most)
            return Gen.Constant(at.Time < least ? at with { Time = least + at.Time } : at);
        var spread = Gen.Frequency((8, Generators.Uniform(Math.Max(least, most / 1000), most)), (1, Gen.Constant(most)));
        bool isInside = at.Time >= least && at.Time <= most;
        return (isInside ? Gen.Frequency((3, Gen.Constant(at.Time)), (1, spread)) : spread).Select(time => at with { Time = time });
    }

    /// <summary>Those of the candidates that could have been generated.</summary>
    private IEnumerable<OrbitTime> Simpler(IEnumerable<OrbitTime> candidates) =>
        from at in candidates
        where Options.MeanMotion is { } only ? at.MeanMotion == Stored(only) : allows(at.MeanMotion)
        let angle = HasExponentials ? MostDecay * stretch : 11 * Math.Tau
        let longest = Options.MaxTime ?? (Options.MinTime ?? 0) + angle / Pace(at.MeanMotion)
        where at.Time >= (Options.MinTime ?? 0) && at.Time <= longest
        select Stored(at);
}
