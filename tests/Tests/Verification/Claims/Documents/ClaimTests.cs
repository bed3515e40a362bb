using SymbolicRendezvous.Verification.Claims;

namespace SymbolicRendezvous.Tests;

public class ClaimTests
{
    internal static string Folder { get; } = Path.Combine(Root, "tests", "Tests", "Verification", "Claims", "Documents", "Samples");

    private static string Verdicts(ClaimReport report) => string.Concat(report.Claims.Select(claim => claim.Verdict.ToString()[0]));

    private static void AssertVerdicts(string expected, ClaimReport report) =>
        Assert.True(
            expected == Verdicts(report),
            string.Join(
                '\n',
                report.Claims.Select(claim => Cli.ClaimText.Of(claim)).Prepend($"expected {expected}, found {Verdicts(report)}")
            )
        );

    [Theory]
    [InlineData("thesis.tex", 8, Frame.Rsw)]
    [InlineData("notes.md", 5, Frame.Lvlh)]
    [InlineData("pasted.txt", 5, Frame.Rsw)]
    public void RightDocumentsAreProved(string name, int claims, Frame frame)
    {
        var report = ClaimChecker.CheckFile(Path.Combine(Folder, name));
        AssertVerdicts(new('P', claims), report);
        Assert.All(report.Claims, claim => Assert.Equal(frame, claim.Frame));
    }

    [Theory]
    [InlineData("thesis.tex", "& 2S \\\\", "& -2S \\\\", 15, 3, 4, @"2\sin n\dt")]
    [InlineData("thesis.tex", "- 3n^2 x", "+ 3n^2 x", 7, 1, 1, "-3n^2x")]
    public void OneFaultIsReportedOnceWithItsFix(string name, string right, string wrong, int line, int row, int column, string expected)
    {
        var report = ClaimChecker.CheckText(File.ReadAllText(Path.Combine(Folder, name)).Replace(right, wrong), name);
        var entry = Assert.Single(Assert.Single(report.Claims, claim => claim.Verdict != Verdict.Proved).Entries);
        Assert.Equal((line, row, column, expected), (entry.Source.Line, entry.Row, entry.Column, entry.Expected));
    }

    [Theory]
    [InlineData("cw", OutputFormat.Text)]
    [InlineData("cw", OutputFormat.Latex)]
    [InlineData("j2", OutputFormat.Text)]
    [InlineData("j2", OutputFormat.Latex)]
    [InlineData("models/damped.txt", OutputFormat.Text)]
    [InlineData("models/damped.txt", OutputFormat.Latex)]
    [InlineData("elliptic", OutputFormat.Text)]
    [InlineData("elliptic", OutputFormat.Latex)]
    public void AllThatDerivePrintsIsProved(string name, OutputFormat format)
    {
        var model = Model.Load(name.Contains('/') ? Example(name) : name).In(format == OutputFormat.Text ? Frame.Lvlh : Frame.Rsw);
        foreach (string formula in model.IsTimeVarying ? ["phi_rv", "system"] : Model.FormulaNames)
        {
            var report = ClaimChecker.CheckText(
                Formula.Print(format, model.Derive(formula)),
                format == OutputFormat.Text ? "a.txt" : "a.tex",
                new() { Model = model }
            );
            AssertVerdicts(new('P', Math.Max(1, report.Claims.Count)), report);
        }
    }

    [Property(MaxTest = 300)]
    public Property APlantedFaultIsFoundThereAndOnlyThere() =>
        Prop.ForAll(
            (
                from format in Gen.Elements(OutputFormat.Text, OutputFormat.Latex)
                from frame in Gen.Elements(Frame.Rsw, Frame.Lvlh)
                from layout in Gen.Elements(Enum.GetValues<StateOrder>())
                from shape in Gen.Elements(
                    ("phi", "xyz"),
                    ("phi", "xy"),
                    ("phi_rr", "xyz"),
                    ("phi_rv", "xyz"),
                    ("phi_vr", "xyz"),
                    ("phi_vv", "xyz"),
                    ("upsilon3", "xyz")
                )
                from entry in Gen.Choose(0, 35)
                from fault in Gen.Choose(0, 2)
                select (format, frame, layout, shape, entry, fault)
            ).ToArbitrary(),
            plan =>
            {
                var right = Layout.Of(Axes.Of(plan.frame), plan.shape.Item2, plan.layout).Matrix(Equations.Circular, plan.shape.Item1);
                var (row, column) = Math.DivRem(plan.entry % right.Entries.Length, right.Columns);
                Expr Spoil(Expr entry) =>
                    entry.IsZero || plan.fault == 0 ? entry + 1
                    : plan.fault == 1 ? -entry
                    : entry * Atom.Rate;
                var printer = plan.format == OutputFormat.Latex ? new LatexPrinter() : Printer.For(plan.format);
                string[][] cells =
                [
                    .. right
                        .Entries.Select(
                            (entry, k) =>
                                printer.Print(
                                    new Presenter(Notation.Plain).Present(k == row * right.Columns + column ? Spoil(entry) : entry)
                                )
                        )
                        .Chunk(right.Columns),
                ];
                string Join(string between, string rows) => string.Join(rows, cells.Select(line => string.Join(between, line)));
                string heading = printer.Print(Cw.Derive(plan.shape.Item1).Heading);
                var (name, text) =
                    plan.format == OutputFormat.Text
                        ? ("a.txt", $"{heading} = [[{Join(", ", "],\n [")}]]")
                        : ("a.tex", $"\\[ {heading} = \\begin{{pmatrix}} {Join(" & ", " \\\\\n")} \\end{{pmatrix}}. \\]");
                var claim = Assert.Single(ClaimChecker.CheckText(text, name).Claims);
                Assert.Equal(
                    [(row + 1, column + 1, cells[row][column], plan.frame)],
                    claim.Entries.Select(entry => (entry.Row, entry.Column, entry.Written, claim.Frame!.Value))
                );
            }
        );

    [Theory]
    [InlineData("P", "a.txt", "v_0 = -Phi_rv(t)^-1 Phi_rr(t) r_0")]
    [InlineData("P", "a.txt", "Δv_f = v_f^+ + Upsilon1(T) r_0 + Upsilon2(T) r_f")]
    [InlineData("P", "a.txt", "Phi(t_2, t_0) = Phi(t_2, t_1) Phi(t_1, t_0)")]
    [InlineData("P", "a.txt", "Phi_vv = [[cos(θ), 2 sin(θ)], [-2 sin(θ), 4 cos(θ) - 3]]")]
    [InlineData("P", "a.txt", "z(t) = z_0 cos(n (t - t_0)) + z_0' sin(n (t - t_0))/n")]
    [InlineData("PP", "a.txt", "T = 2 pi/n\nPhi_rr(T) = [[1, 0], [-12 pi, 1]]")]
    [InlineData("R", "a.txt", "Phi_rr(t) = Phi_vv(t)")]
    [InlineData("R", "a.txt", "Phi(a + b) = Phi(a) + Phi(b)")]
    [InlineData("R", "a.txt", "t = 2 pi/n\nz(t) = z_0 cos(2 n t) + z_0' sin(n t)/n")]
    [InlineData("R", "a.txt", "Phi_rv(t) = n [[3 sin(nt), 0, 0], [-6(1 - cos(nt)), 0, 0], [0, 0, -sin(nt)]]")]
    [InlineData("R", "a.txt", "Δv_0 = Phi_rv(t)^-1 (r_f - Phi_rr(t) r_0) + v_0")]
    [InlineData("U", "a.txt", "Phi_rv(t) = [[sin(t), 2 - 2 cos(t)], [2 cos(t) - 2, 4 sin(t) - 3 t]]")]
    [InlineData("U", "a.txt", "Phi_rr(t) = [[4 - 3 q, 0], [6(sin(nt) - nt), 1]]")]
    [InlineData("U", "a.txt", "Phi(t) = foo(t, 1) +")]
    [InlineData("U", "a.txt", "Phi_rr(t) = [[1 + 6 sin^2 nt/2, 0], [6(sin(nt) - nt), 1]]")]
    [InlineData("U", "a.txt", "y'' = 3 n^2 y + 2 n x'")]
    [InlineData("PR", "a.txt", "x'' = 3 n^2 x + 2 n y'\ny'' = -n^2 y")]
    [InlineData("P", "a.txt", "z(t) = z0 cos(nt) + (vz0/n) sin(nt)    (3)")]
    [InlineData("P", "a.txt", "Δv_1 = Phi_rv(t)^-1 (r_f - Phi_rr(t) r_0) - v_0^-")]
    [InlineData("P", "a.tex", @"$\delta u = 3n\sin nt\,\delta x_0 + \cos nt\,\delta u_0 + 2\sin nt\,\delta v_0$")]
    [InlineData("P", "a.tex", @"$\Delta\ddot y + 2n\Delta\dot x = 0$")]
    [InlineData("R", "a.tex", @"$|\Phi_{rv}| = \frac{8 - 8\cos nt + 3nt\sin nt}{n^2}$")]
    [InlineData("R", "a.tex", @"\[ \mathbf T(t) = \begin{bmatrix} \cos nt & 2\sin nt \\ -2\sin nt & 4\cos nt + 3 \end{bmatrix} \]")]
    [InlineData("U", "a.txt", "y'' - 2 x' = 0")]
    [InlineData("U", "a.txt", "y_0' = -3 n x_0")]
    [InlineData("U", "a.txt", "y'' + 2 n x' = f_x")]
    [InlineData("U", "a.tex", @"$\ddot\eta = 2n\dot\xi$")]
    [InlineData("U", "a.txt", "tau = n t\nPhi_rv(tau) = [[sin(tau), 2 - 2 cos(tau)], [2 cos(tau) - 2, 4 sin(tau) - 3 tau]]")]
    [InlineData("U", "a.txt", "Φ(t)¹⁻¹ = Φ(t)٣")]
    [InlineData("U", "a.txt", "x - x = cos(n t)")]
    [InlineData("PP", "a.txt", "x'' - 2 n y' = 0\ny'' + 2 n x' - 3 n^2 y = 0")]
    [InlineData("PP", "a.txt", "y_0' = -2 n x_0\ndet(Phi_rv(t)) = 0\nn = sqrt(mu/a^3)")]
    public void SmallCases(string verdicts, string name, string text) => AssertVerdicts(verdicts, ClaimChecker.CheckText(text, name));

    [Fact]
    public void TheErrataAreRefutedAndTheirCorrectionsProved() => AssertVerdicts("RPRP", ClaimChecker.CheckFile(Example("errata.txt")));

    [Theory]
    [InlineData("Phi_rr(a)[3, 3] = Phi_rr(b)[3, 3]")]
    [InlineData("Phi_rv(2 t)[3, 3] = sqrt(1 - e^2)^3 sin(f - f_0)/(n (1 + e cos(f)) (1 + e cos(f_0)))")]
    public void ATimeVaryingMatrixIsNoFunctionOfADuration(string claim) =>
        AssertVerdicts("U", ClaimChecker.CheckText(claim, options: new() { Model = Model.Elliptic }));

    [Fact]
    public void OptionsOverrideTheGuesses()
    {
        AssertVerdicts("R", ClaimChecker.CheckText("z'' = -n^2 z", options: new() { Frame = Frame.Lvlh }));
        AssertVerdicts(
            "P",
            ClaimChecker.CheckText("Phi_rr = [[4 - 3 cos(k h), 0], [6 (sin(k h) - k h), 1]]", options: new() { Rate = "k", Time = "h" })
        );
    }

    [Fact]
    public void AMatrixIsJudgedByItsEquationWhereThereIsNoClosedForm()
    {
        var options = new ClaimOptions { Model = Model.Parse("x'' = 3 n^2 x + 2 n y' - d x'\ny'' = -2 n x' - d y'") };
        var claim = Assert.Single(
            ClaimChecker.CheckText("Phi(t) = [[1, 0, t, 0], [0, 1, 0, t], [0, 0, 1, 0], [0, 0, 0, 1]]", options: options).Claims
        );
        Assert.Equal(Verdict.Refuted, claim.Verdict);
        Assert.DoesNotContain(claim.Entries, entry => entry.Column == 2);

        options = new() { Model = Model.Parse("x'' = k^2 x") };
        AssertVerdicts("P", ClaimChecker.CheckText("Phi(t) = [[cosh(k t), sinh(k t)/k], [k sinh(k t), cosh(k t)]]", options: options));
    }
}
