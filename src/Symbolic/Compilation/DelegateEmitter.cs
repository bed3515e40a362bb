using System.Linq.Expressions;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>Writes a matrix row by row from <paramref name="results"/> on, and returns the greatest doubt.</summary>
internal delegate double ScalarKernel(double n, double t, ref double parameters, ref double results);

/// <summary>Writes one vector of values for each entry, <paramref name="stride"/> doubles apart.</summary>
internal delegate void VectorKernel(double n, ref double times, ref double results, nint stride);

/// <summary>Turns planned steps into a delegate through System.Linq.Expressions, over doubles or over vectors of them.</summary>
internal sealed class DelegateEmitter
{
    private readonly Type number;
    private readonly Type library;
    private readonly Dictionary<string, ParameterExpression> variables = [];
    private readonly List<Expression> body = [];

    private DelegateEmitter(Type number, Type library) => (this.number, this.library) = (number, library);

    private bool IsScalar => number == typeof(double);

    public static ScalarKernel Scalar(Planner plan)
    {
        var emitter = new DelegateEmitter(typeof(double), typeof(double));
        ParameterExpression n = Value(),
            t = Value(),
            parameters = Reference(),
            results = Reference();
        emitter.Emit(plan, [n, t, .. plan.Inputs.Skip(2).Select((_, i) => emitter.Access(nameof(Load), parameters, Offset(i)))]);
        emitter.body.AddRange(plan.Outputs.Select((output, k) => emitter.Access(nameof(Store), results, Offset(k), emitter.Emit(output))));
        emitter.body.Add(emitter.Emit(plan.Doubts.Aggregate((Node)0, (most, doubt) => Node.Apply("max", most, doubt))));
        return Expression
            .Lambda<ScalarKernel>(Expression.Block(emitter.variables.Values, emitter.body), n, t, parameters, results)
            .Compile();
    }

    /// <summary>512 bits where the processor has them; otherwise <see cref="Vector{T}"/>, which runs anywhere.</summary>
    public static (VectorKernel Kernel, int Width) Vectorised(Planner plan, bool wide)
    {
        var emitter = wide
            ? new DelegateEmitter(typeof(Vector512<double>), typeof(Vector512))
            : new(typeof(Vector<double>), typeof(Vector));
        ParameterExpression n = Value(),
            times = Reference(),
            results = Reference(),
            stride = Expression.Parameter(typeof(nint));
        emitter.Emit(plan, [emitter.Spread(n), emitter.Access(nameof(Load), times, Offset(0))]);
        emitter.body.AddRange(
            plan.Outputs.Select(
                (output, k) =>
                    emitter.Access(
                        nameof(Store),
                        results,
                        Expression.Call(Helper(nameof(Times)), stride, Expression.Constant(k)),
                        emitter.Emit(output)
                    )
            )
        );
        var block = Expression.Block(emitter.variables.Values, emitter.body);
        return (
            Expression.Lambda<VectorKernel>(block, n, times, results, stride).Compile(),
            wide ? Vector512<double>.Count : Vector<double>.Count
        );
    }

    // Expression trees cannot hold references into a span, so they call these, which the JIT inlines.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Load<T>(ref double first, nint offset) =>
        Unsafe.ReadUnaligned<T>(ref Unsafe.As<double, byte>(ref Unsafe.Add(ref first, offset)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store<T>(ref double first, nint offset, T value) =>
        Unsafe.WriteUnaligned(ref Unsafe.As<double, byte>(ref Unsafe.Add(ref first, offset)), value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Times(nint stride, int count) => stride * count;

    private static MethodInfo Helper(string name) => typeof(DelegateEmitter).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static)!;

    private static UnaryExpression Offset(int index) => Expression.Convert(Expression.Constant(index), typeof(nint));

    private static ParameterExpression Value() => Expression.Parameter(typeof(double));

    private static ParameterExpression Reference() => Expression.Parameter(typeof(double).MakeByRefType());

    private MethodCallExpression Access(string helper, params Expression[] arguments) =>
        Expression.Call(Helper(helper).MakeGenericMethod(number), arguments);

    private void Emit(Planner plan, Expression[] inputs)
    {
        void Assign(string name, Expression value) =>
            body.Add(Expression.Assign(variables[name] = Expression.Variable(number, name), value));
        foreach (var (input, value) in plan.Inputs.Zip(inputs))
            Assign(input.Key, value);
        foreach (var step in plan.Steps)
        {
            Assign(step.Name, Emit(step.Value));
            if (step.NearZero is not { } near)
                continue;
            Expression size = Emit(near.Size),
                limit = Emit(new Real(near.Limit)),
                target = variables[step.Name];
            body.Add(
                IsScalar
                    ? Expression.IfThen(Expression.LessThan(size, limit), Expression.Assign(target, Emit(near.Value)))
                    : Expression.IfThen(
                        Call("LessThanAny", size, limit),
                        Expression.Assign(target, Call("ConditionalSelect", Call("LessThan", size, limit), Emit(near.Value), target))
                    )
            );
        }
    }

    private Expression Emit(Node node) =>
        node switch
        {
            Number exact => Spread(Expression.Constant(exact.Value.ToDouble())),
            Real real => Spread(Expression.Constant(real.Value)),
            Name name => variables[name.Text],
            Negation { Operand: Number or Real } negation => Emit(
                new Real(-(negation.Operand is Real real ? real.Value : ((Number)negation.Operand).Value.ToDouble()))
            ),
            Negation { Operand: Product { Factors: [Number or Real, ..] } product } => Emit(
                new Product([new Negation(product.Factors[0]), .. product.Factors[1..]])
            ),
            Negation negation => Expression.Negate(Emit(negation.Operand)),
            Sum sum => sum.Terms[1..].Aggregate(Emit(sum.Terms[0]), Accumulate),
            Product product => product.Factors.Select(Emit).Aggregate(Expression.Multiply),
            Quotient quotient => Expression.Divide(Emit(quotient.Above), Emit(quotient.Below)),
            Call { Function.Text: var name } call => Call(
                name == "fma" ? "FusedMultiplyAdd" : char.ToUpperInvariant(name[0]) + name[1..],
                [.. call.Arguments.Select(Emit)]
            ),
            _ => throw new ArgumentException($"Cannot compile {node.GetType().Name}.", nameof(node)),
        };

    /// <summary>Adds a term, fusing its last multiplication where the processor can.</summary>
    private Expression Accumulate(Expression sum, Node term) =>
        term switch
        {
            Product product => Call("MultiplyAddEstimate", Emit(Node.Multiply(product.Factors[..^1])), Emit(product.Factors[^1]), sum),
            Negation { Operand: Product product } => Call(
                "MultiplyAddEstimate",
                Emit(new Negation(Node.Multiply(product.Factors[..^1]))),
                Emit(product.Factors[^1]),
                sum
            ),
            Negation negation => Expression.Subtract(sum, Emit(negation.Operand)),
            _ => Expression.Add(sum, Emit(term)),
        };

    private Expression Spread(Expression scalar) => IsScalar ? scalar : Call("Create", scalar);

    private MethodCallExpression Call(string name, params Expression[] arguments)
    {
        Type[] types = [.. arguments.Select(argument => argument.Type)];
        var methods = library
            .GetMember(name, BindingFlags.Public | BindingFlags.Static)
            .OfType<MethodInfo>()
            .Where(method => method.GetGenericArguments().Length <= 1 && method.GetParameters().Length == types.Length)
            .Select(method => method.IsGenericMethod ? method.MakeGenericMethod(typeof(double)) : method);
        return Expression.Call(
            methods.First(method =>
                (method.ReturnType == number || method.ReturnType == typeof(bool))
                && method.GetParameters().Select(parameter => parameter.ParameterType).SequenceEqual(types)
            ),
            arguments
        );
    }
}
