namespace SymbolicRendezvous.Tests;

/// <summary>Figures from other projects' tests, with thanks, each at the tolerance that its digits allow.</summary>
public class PublishedValuesTests
{
    private static readonly State Far = new(new(20000, 20000, 20000), new(-20, 20, -5));

    private static double Rate(double mu, double radius) => Math.Sqrt(mu / (radius * radius * radius));

    private static Assessment Transfer(double n, State start, double duration) =>
        new Auditor(Kernels).Audit(new(n, start, default), [0.0, duration]);

    // CS-SI/Orekit, ClohessyWiltshireRendezVousTest.
    [Fact]
    public void OrekitTransitionMatrix() =>
        Near(
            [
                4.9786854123867,
                0,
                0,
                817.081897951423,
                2292.70633171889,
                0,
                -194.242457498099,
                1,
                0,
                -2292.70633171889,
                -83131.6724081943,
                0,
                0,
                0,
                -0.326228470795567,
                0,
                0,
                817.081897951423,
                0.00328085221475134,
                0,
                0,
                -0.326228470795567,
                1.89058190496195,
                0,
                -0.00920596902838442,
                0,
                0,
                -1.89058190496195,
                -4.30491388318227,
                0,
                0,
                0,
                -0.00109361740491711,
                0,
                0,
                -0.326228470795567,
            ],
            Cw.Phi.Compile().Evaluate(Rate(398600441500000.0, 6677993.3719419), 28800).Cast<double>(),
            1e-11
        );

    [Fact]
    public void OrekitTwoImpulses() =>
        Near(
            [29.35751148832098, -66.75115105876742, 13.02971971420528, 25.820815904440863, 0.4723510587678277, 24.493024130325324],
            Transfer(0.00115697, Far, 28800).Impulses.SelectMany(impulse => impulse.DeltaV.ToArray()),
            1e-11
        );

    // Curtis, Orbital Mechanics for Engineering Students, example 7.4, as given in jamilhammoudeh/vbar.
    [Fact]
    public void Curtis() =>
        Near(
            [29.3046, -66.7472, 12.9834, 25.7978, 0.47087, 24.4767, 109.609],
            Transfer(Rate(3.986e14, 6678000), Far, 28800) is var plan
                ? [.. plan.Impulses.SelectMany(impulse => impulse.DeltaV.ToArray()), plan.TotalDeltaV]
                : [],
            1e-5
        );

    // CelesTrak/fundamentals-of-astrodynamics, test_hills.py, after Vallado's example 6-14.
    [Fact]
    public void Vallado()
    {
        double n = Rate(398600.4415, 6968.1363);
        Near(
            [-33.345724432187964, -1.473560307487475, -5.894530311607677, -0.120337093866688, 0.032387584447866, -0.018949031717993],
            (Dense(Cw.Phi.Compile().Evaluate(n, 300)) * Matrix.Build.Dense(6, 1, [0, 0, 0, -0.1, -0.04, -0.02])).Column(0),
            1e-11
        );
        Near(
            [0.274190838333, 0.013466718841345, 0.035907981315],
            Transfer(n, new(new(-70.933, 20.357, -11.17), default), 300).Impulses[0].DeltaV.ToArray(),
            1e-10
        );
    }
}
