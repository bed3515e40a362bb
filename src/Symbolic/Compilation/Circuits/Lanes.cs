using System.Numerics;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Intrinsics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>The type that code computes in, a double or a vector of them, and the instructions for each operation on it.</summary>
internal sealed class Lanes
{
    private const BindingFlags Static = BindingFlags.Public | BindingFlags.Static;

    private readonly Type library;
    private readonly Dictionary<string, MethodInfo> methods = [];

    private Lanes(Type type, Type library, int width)
    {
        Type = type;
        this.library = library;
        Width = width;
    }

    public static Lanes One => new(typeof(double), typeof(double), 1);

    /// <summary>One point, in the two lanes that <see cref="Twins"/> share.</summary>
    public static Lanes Twin => new(typeof(Vector128<double>), typeof(Vector128), 1);

    public Type Type { get; }

    /// <summary>The number of points.</summary>
    public int Width { get; }

    /// <summary>The doubles that a value takes in memory.</summary>
    public int Length => IsTwin ? 2 : Width;

    private bool IsDouble => library == typeof(double);

    private bool IsTwin => library == typeof(Vector128);

    /// <summary>512 bits if <paramref name="wide"/>; otherwise <see cref="Vector{T}"/>, which runs anywhere.</summary>
    public static Lanes Many(bool wide) =>
        wide
            ? new(typeof(Vector512<double>), typeof(Vector512), Vector512<double>.Count)
            : new(typeof(Vector<double>), typeof(Vector), Vector<double>.Count);

    /// <summary>Applies an operation to the operands on the stack. A check leaves one bit for each lane in which it holds.</summary>
    public void Apply(ILGenerator il, Op op, int operands)
    {
        // A vector's operators are single instructions, but its methods of the same meaning need inlining, which long code stops.
        (OpCode Instruction, string Method)? simple = op switch
        {
            Op.Negate => (OpCodes.Neg, "op_UnaryNegation"),
            Op.Add => (OpCodes.Add, "op_Addition"),
            Op.Subtract => (OpCodes.Sub, "op_Subtraction"),
            Op.Multiply => (OpCodes.Mul, "op_Multiply"),
            Op.Divide => (OpCodes.Div, "op_Division"),
            Op.Check => (OpCodes.Clt, nameof(LaneMethods.Check)),
            _ => null,
        };
        if (IsDouble && simple is not null)
            il.Emit(simple.Value.Instruction);
        else if (op == Op.Sqrt && library == typeof(Vector))
            Call(il, nameof(Vector.SquareRoot), operands);
        else
            Call(il, simple?.Method ?? op.ToString(), operands);
    }

    /// <summary>Copies the double on the stack to every lane.</summary>
    public void Spread(ILGenerator il)
    {
        if (!IsDouble)
            Call(il, "Create", [typeof(double)]);
    }

    /// <summary>Makes twin lanes of the two doubles on the stack.</summary>
    public void Join(ILGenerator il) => Call(il, "Create", [typeof(double), typeof(double)]);

    /// <summary>Replaces the value of one point on the stack by a double.</summary>
    public void ToDouble(ILGenerator il)
    {
        if (IsTwin)
            Call(il, nameof(Vector128.ToScalar), 1);
    }

    /// <summary>Reads or writes a whole value, by <see cref="OpCodes.Ldobj"/> or <see cref="OpCodes.Stobj"/>.</summary>
    public void Move(ILGenerator il, OpCode instruction)
    {
        if (!IsDouble)
            il.Emit(OpCodes.Unaligned, (byte)1);
        il.Emit(instruction, Type);
    }

    /// <summary>Reads a table. The stack has the row, the address of the column's top, the last row's number and a row's length.</summary>
    public void Lookup(ILGenerator il) =>
        Call(il, nameof(LaneMethods.Entry), [Type, typeof(double).MakeByRefType(), typeof(int), typeof(int)]);

    /// <summary>Calls the method of this name that takes so many numbers, from <see cref="LaneMethods"/>, the type or its library.</summary>
    public void Call(ILGenerator il, string name, int operands) => Call(il, name, [.. Enumerable.Repeat(Type, operands)]);

    private void Call(ILGenerator il, string name, Type[] types)
    {
        string key = name + types.Length;
        if (!methods.TryGetValue(key, out var method))
            methods[key] = method = typeof(LaneMethods).GetMethod(name, Static, types) ?? Type.GetMethod(name, types) ?? Find(name, types);
        il.Emit(OpCodes.Call, method);
    }

    private MethodInfo Find(string name, Type[] types)
    {
        foreach (MethodInfo candidate in library.GetMember(name, MemberTypes.Method, Static))
        {
            if (candidate.GetGenericArguments().Length > 1 || candidate.GetParameters().Length != types.Length)
                continue;
            var method = candidate.IsGenericMethod ? candidate.MakeGenericMethod(typeof(double)) : candidate;
            bool returnsRightly = method.ReturnType == Type || method.ReturnType == typeof(bool) || method.ReturnType == typeof(double);
            if (returnsRightly && method.GetParameters().Select(parameter => parameter.ParameterType).SequenceEqual(types))
                return method;
        }
        throw new MissingMethodException(library.Name, name);
    }
}
