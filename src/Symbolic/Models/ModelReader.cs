namespace SymbolicRendezvous.Symbolic;

/// <summary>Reads equations of motion, or a system matrix, with any shorthands and assumptions, into a model.</summary>
internal sealed class ModelReader : Evaluator
{
    private const int MostParameters = 8;

    private static readonly Habits Habits = new() { HasStrictSlash = true };

    private readonly Dictionary<string, Node> shorthands = [];
    private readonly Dictionary<string, ExprMatrix> values = [];
    private readonly HashSet<string> beingEvaluated = [];
    private readonly RunTogether runTogether = new(hasCoordinates: true);

    public static Derivation Read(SourceText source)
    {
        var reader = new ModelReader();
        var faults = new List<(int Start, string Message)>();
        void Try(Statement statement, Action action)
        {
            try
            {
                action();
            }
            catch (Exception error) when (error is UnsupportedException or InputException)
            {
                faults.Add((statement.Start, error.Message));
            }
        }

        var parsed = new List<(Statement Statement, Node[] Sides)>();
        foreach (var statement in ModelText.Statements(source).Where(statement => statement.Sides.Count > 1 || !statement.IsInline))
            Try(statement, () => reader.Take(statement, parsed));

        var rows = new SortedDictionary<char, Expr>();
        var conditions = new List<Assumption>();
        foreach (var (statement, sides) in parsed)
        {
            Try(statement, () =>
            {
                if (!statement.IsEquation)
                    conditions.Add(reader.Condition(statement, sides));
                else
                    foreach (var equation in reader.Equations(sides[0], sides[1]))
                        AddRow(rows, equation);
            });
        }

        string axes = string.Concat(rows.Keys);
        var absent = rows.Values.SelectMany(row => row.Symbols).Where(IsCoordinate).Select(symbol => symbol.Key[0]).Distinct().Except(axes);
        if (faults.Count == 0)
            faults.AddRange(absent.Select(axis => (0, $"{axis} is used, but there is no equation for {axis}''")));
        if (faults.Count == 0 && rows.Count == 0)
            faults.Add((0, "there is no equation of motion, such as z'' = -n^2 z"));
        if (faults.Count > 0)
            throw new InputException(
                faults.OrderBy(fault => fault.Start).Select(fault => $"{source.Locate(fault.Start)}: {fault.Message}")
            );

        int m = axes.Length;
        var system = new ExprMatrix(2 * m, 2 * m, (i, j) => i >= m ? rows[axes[i - m]].Derivative(Coordinate(axes[j % m], j / m))
            : j == i + m ? 1
            : 0);
        if (system.Symbols.Count() > MostParameters + 1)
            throw InputLimits.Exceeded($"{source.Name}: the number of parameters", MostParameters);
        var assumed = conditions.SelectMany(condition => ((Expr)condition.Value).Symbols);
        if (assumed.Except([Atom.Rate, .. system.Symbols]).FirstOrDefault() is { } stray)
            throw new InputException($"{source.Name}: an assumption names {stray}, which is in no equation");
        return new(source.Name, axes, system, conditions);
    }

    public override ExprMatrix Evaluate(Node node) => base.Evaluate(runTogether.Separated(node, shorthands.ContainsKey));

    protected override ExprMatrix Resolve(Name name)
    {
        if (shorthands.ContainsKey(name.Key))
            return ValueOfShorthand(name.Key);
        if (name is { IsUnit: true, Text.Length: 1 })
            return Resolve(name with { IsUnit = false });
        if (name.IsUnit)
            return UnitSpelling.Scale(name.Text) == 1 ? Expr.One : throw new UnsupportedException($"{name.Text} is not an SI unit");
        if (name.Variable is not (null or Name.Prime) && !Vocabulary.IsTime(name.Variable))
            throw new UnsupportedException($"{name.Key} is a derivative by {name.Variable}, and not by the time");
        if (StateName.OfCoordinate(name) is { } state)
            return (Expr)Coordinate(state.Axis, state.Order);

        string text = name.Text;
        if (name.Dots > 0)
            throw new UnsupportedException($"{name.Key} is the derivative of something other than x, y or z");
        if (text == "t")
            throw new UnsupportedException("the coefficients must be constant, but one holds the time t");
        return text.All(c => char.IsAsciiLetterOrDigit(c) || c == '_') && text.Length <= 32
            ? Expr.Named(text)
            : throw new UnsupportedException("a parameter's name may have up to 32 letters, digits and underscores");
    }

    private static Atom Coordinate(char axis, int order) => Atom.Symbol(axis + new string('\'', order));

    private static bool IsCoordinate(Atom symbol) => symbol.Key.TrimEnd('\'') is "x" or "y" or "z";

    /// <summary>Solves "equation = 0" for its one second derivative.</summary>
    private static void AddRow(SortedDictionary<char, Expr> rows, Expr equation)
    {
        var coordinates = equation.Symbols.Where(IsCoordinate).ToList();
        if (coordinates.FindAll(symbol => symbol.Key.Length == 3) is not [var second])
            throw new UnsupportedException("each equation needs exactly one of x'', y'' and z''");
        bool linear =
            equation.Denominator.All(factor => !coordinates.Any(factor.Base.DependsOn))
            && !equation.Numerator.Atoms.Any(atom => atom.Inner is not null && coordinates.Any(atom.DependsOn))
            && equation.Numerator.Terms.All(term => term.Monomial.Where(power => IsCoordinate(power.Atom)).Powers is [] or [{ Whole: 1 }]);
        if (!linear)
            throw new UnsupportedException("the equation is not linear in the positions and velocities");
        if (equation.Substitute(coordinates.ToDictionary(symbol => symbol, _ => Expr.Zero)) is { IsZero: false } forcing)
            throw new UnsupportedException(
                $"the term {forcing.ToString().TrimStart('-')} holds no position or velocity; put a space or * between factors, and leave forcing to 'gamma'"
            );
        if (equation.AllAtoms.Any(atom => atom.IsExponential))
            throw new UnsupportedException("a coefficient holds a sine, cosine or exponential; give it a parameter's name instead");
        if (!rows.TryAdd(second.Key[0], second - equation / equation.Derivative(second)))
            throw new UnsupportedException($"{second} is given twice");
    }

    private ExprMatrix ValueOfShorthand(string key)
    {
        if (values.TryGetValue(key, out var known))
            return known;
        if (!beingEvaluated.Add(key))
            throw new UnsupportedException($"{key} is defined by itself");
        try
        {
            return values[key] = Evaluate(shorthands[key]);
        }
        finally
        {
            // Reading goes on after a fault, and a later equation may use the same shorthand.
            beingEvaluated.Remove(key);
        }
    }

    private void Take(Statement statement, List<(Statement, Node[])> parsed)
    {
        if (statement.Sides.Count != 2)
            throw new UnsupportedException("expected one equation, such as z'' = -n^2 z");
        Node[] sides = [.. statement.Sides.Select(side => Parser.Parse(side, statement.Markup, Habits))];
        runTogether.Note(statement.Tokens, sides);
        bool isShorthand =
            statement.IsEquation && sides is [Name { Dots: 0 } name, not Grid] && StateName.Of(name) is not { Axis: not 'r' };
        if (!isShorthand)
            parsed.Add((statement, sides));
        else if (((Name)sides[0]).Key is var key && key == "n")
            throw new UnsupportedException("n is the mean motion, and gets its value when the model is used");
        else if (!shorthands.TryAdd(key, sides[1]))
            throw new UnsupportedException($"{key} is defined twice");
    }

    private Assumption Condition(Statement statement, Node[] sides)
    {
        var excess = Scalar(sides[0]) - Scalar(sides[1]);
        string relation = statement.Tokens.First(token => token.IsRelation).Text;
        if (relation is not ("<" or ">") || excess.Denominator.Length > 0)
            throw new UnsupportedException("an assumption compares two polynomials with < or >");
        return new(relation == ">" ? excess.Numerator : -excess.Numerator, true);
    }

    private IEnumerable<Expr> Equations(Node left, Node right)
    {
        if (left is not Name || Evaluate(right) is not { IsScalar: false } system)
            return [Scalar(left) - Scalar(right)];
        int m = system.Rows / 2;
        if (
            system.Rows is not (2 or 4 or 6)
            || system.Columns != system.Rows
            || !system.Block(0, 0, m, 2 * m).IsSameAs(ExprMatrix.Beside(ExprMatrix.Zeros(m, m), ExprMatrix.Identity(m)))
        )
            throw new UnsupportedException("a system matrix is 2×2, 4×4 or 6×6, with [0 I] as its upper half");
        var rates = system * new ExprMatrix(2 * m, 1, (i, _) => Coordinate("xyz"[i % m], i / m));
        return Enumerable.Range(0, m).Select(i => Coordinate("xyz"[i], 2) - rates[m + i, 0]);
    }
}
