using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace SymbolicRendezvous.Benchmarks;

/// <summary>The time for one matrix, averaged over times spread across two orbits.</summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    private const int Count = 120,
        RivalCount = 100_000;
    private const double Rate = 1.1313666536e-3;

    private readonly Kernel phi = Model.ClohessyWiltshire.Phi.Compile(),
        upsilon = Model.ClohessyWiltshire.Upsilon.Compile();
    private readonly double[] times = [.. Enumerable.Range(1, Count).Select(k => 91.7 * k)],
        results = new double[36 * Count];
    private Process? rival;

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Phi")]
    public void PhiByHand()
    {
        foreach (double t in times)
            Phi(Rate, t, results);
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Phi")]
    public void PhiKernel()
    {
        foreach (double t in times)
            phi.Evaluate(Rate, t, results);
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Phi")]
    public void PhiBatch() => phi.Evaluate(Rate, times, results);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Upsilon")]
    public void UpsilonByHand()
    {
        foreach (double t in times)
            Upsilon(Rate, t, results);
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Upsilon")]
    public void UpsilonKernel()
    {
        foreach (double t in times)
            upsilon.Evaluate(Rate, t, results);
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Upsilon")]
    public void UpsilonBatch() => upsilon.Evaluate(Rate, times, results);

    [GlobalSetup(Target = nameof(UpsilonLambdify))]
    public void StartRival() =>
        rival = Process.Start(
            new ProcessStartInfo("python3", [Path.Combine(AppContext.BaseDirectory, "rival.py"), "serve"])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        );

    [GlobalCleanup(Target = nameof(UpsilonLambdify))]
    public void StopRival() => rival!.StandardInput.Close();

    [Benchmark(OperationsPerInvoke = RivalCount), BenchmarkCategory("Upsilon")]
    public string UpsilonLambdify()
    {
        rival!.StandardInput.WriteLine(RivalCount);
        return rival.StandardOutput.ReadLine() ?? throw new InvalidOperationException("rival.py needs SymPy.");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Phi(double n, double t, Span<double> m)
    {
        var (s, c) = Math.SinCos(n * t);
        m[..36].Clear();
        (m[0], m[3], m[4]) = (4 - 3 * c, s / n, 2 * (1 - c) / n);
        (m[6], m[7], m[9], m[10]) = (6 * (s - n * t), 1, -m[4], 4 * s / n - 3 * t);
        (m[14], m[17], m[18], m[21], m[22]) = (c, m[3], 3 * n * s, c, 2 * s);
        (m[24], m[27], m[28], m[32], m[35]) = (-6 * n * (1 - c), -2 * s, 4 * c - 3, -n * s, c);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Upsilon(double n, double t, Span<double> m)
    {
        double angle = n * t;
        var (s, c) = Math.SinCos(angle);
        double k = n / (8 * (1 - c) - 3 * angle * s),
            a = k * (4 * s - 3 * angle),
            b = 2 * k * (1 - c),
            d = k * s,
            z = n / s;
        double e = k * (3 * angle * c - 4 * s),
            f = k * (6 * angle * s - 14 * (1 - c));
        m[..36].Clear();
        (m[0], m[1], m[3], m[4], m[8]) = (a, b, -b, d, z);
        (m[9], m[10], m[12], m[13], m[17]) = (e, -b, -f, -d, -z * c);
        (m[18], m[19], m[21], m[22], m[26]) = (e, b, f, -d, -z * c);
        (m[27], m[28], m[30], m[31], m[35]) = (a, -b, b, d, z);
    }
}
