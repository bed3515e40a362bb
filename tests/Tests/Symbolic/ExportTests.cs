using System.Globalization;

namespace SymbolicRendezvous.Tests;

/// <summary>Compiles and runs the exported functions, and holds them to the accuracy of the kernels.</summary>
public class ExportTests
{
    private static readonly Formula[] Formulas = [Cw.Phi, Cw.Upsilon1, Cw.Upsilon2, Cw.Upsilon3, Cw.Upsilon4, Cw.Gamma, Cw.Noise];
    private static readonly string Times = string.Join(
            ", ",
            KernelTests.HardTimes.Select(t => t.ToString("e17", CultureInfo.InvariantCulture))
        ),
        Rate = Invariant($"{KernelTests.Rate}");

    private static void AssertPrintsEveryMatrix(OutputFormat format, Func<Scratch, string, string> run)
    {
        using var scratch = new Scratch();
        var numbers = new Queue<double>(
            run(scratch, Formula.Print(format, Formulas))
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture))
        );
        foreach (var kernel in Formulas.Select(formula => formula.Compile()))
        {
            foreach (double t in KernelTests.HardTimes)
                KernelTests.AssertAccurate(
                    kernel,
                    t,
                    [.. Enumerable.Range(0, kernel.Rows * kernel.Columns).Select(_ => numbers.Dequeue())]
                );
        }
        Assert.Empty(numbers);
    }

    private static string ForEach(Func<string, ExprMatrix, string> line) =>
        string.Concat(Formulas.Select(formula => line(formula.Name, formula.Exact) + "\n"));

    [Needs("gcc")]
    public void C() => AssertPrintsEveryMatrix(OutputFormat.C, (scratch, code) =>
        {
            scratch.Write(
                "a.c",
                $"#include <stdio.h>\n{code}\nint main(void) {{ double times[] = {{ {Times} }};\n"
                    + ForEach(
                        (name, m) =>
                            Invariant(
                                $"for (int i = 0; i < {KernelTests.HardTimes.Length}; i++) {{ double r[{m.Rows}][{m.Columns}]; {name.Replace("gamma", "gamma_matrix")}({Rate}, times[i], r); for (int k = 0; k < {m.Entries.Length}; k++) printf(\"%.17g \", r[k / {m.Columns}][k % {m.Columns}]); }}"
                            )
                    )
                    + "}"
            );
            scratch.Run("gcc", "-O2", "-Wall", "-Werror", "a.c", "-o", "a.out", "-lm");
            return scratch.Run(scratch["a.out"]);
        });

    [Needs("python3")]
    public void Python() =>
        AssertPrintsEveryMatrix(OutputFormat.Python, (scratch, code) =>
            scratch.Run(
                "python3",
                scratch.Write(
                    "a.py",
                    code + ForEach((name, _) => $"print(*(x for t in [{Times}] for row in {name}({Rate}, t) for x in row))")
                )
            )
        );

    [Needs("octave-cli")]
    public void Matlab() =>
        AssertPrintsEveryMatrix(OutputFormat.Matlab, (scratch, code) =>
            scratch.Run(
                "octave-cli",
                "--no-history",
                scratch.Write(
                    "a.m",
                    "1;\n"
                        + code
                        + ForEach(
                            (name, _) => $"for t = [{Times}]; printf('%.17g ', {name.Replace("gamma", "gamma_matrix")}({Rate}, t)'); end"
                        )
                )
            )
        );

    [Fact]
    public void CSharp() => AssertPrintsEveryMatrix(OutputFormat.CSharp, (scratch, code) =>
        {
            scratch.Write("Exported.cs", code);
            scratch.Write(
                "Program.cs",
                ForEach(
                    (name, _) =>
                        $"foreach (double t in new[] {{ {Times} }}) foreach (double x in RelativeMotion.{char.ToUpperInvariant(name[0])}{name[1..]}({Rate}, t)) System.Console.WriteLine(x);"
                )
            );
            scratch.Write(
                "a.csproj",
                "<Project Sdk='Microsoft.NET.Sdk'><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>"
                    + "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><InvariantGlobalization>true</InvariantGlobalization></PropertyGroup></Project>"
            );
            scratch.Run("dotnet", "build", "--disable-build-servers", "-o", "out");
            return scratch.Run("dotnet", "out/a.dll");
        });

    [Needs("python3")]
    public void ParametersBecomeArgumentsWhateverTheyAreCalled()
    {
        using var scratch = new Scratch();
        string code = Formula.Print(OutputFormat.Python, Model.Parse("x'' = -lambda x' - theta^2 x").PhiRV);
        double actual = double.Parse(
            scratch.Run("python3", scratch.Write("a.py", code + "print(phi_rv(1, 2, 0.6, 0.5)[0][0])")),
            CultureInfo.InvariantCulture
        );
        Near(Math.Exp(-0.6) * Math.Sin(0.8) / 0.4, actual, 1e-14);
    }
}
