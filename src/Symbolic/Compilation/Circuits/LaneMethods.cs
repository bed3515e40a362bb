using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SymbolicRendezvous.Symbolic;

/// <summary>The operations that .NET has no one method for, in each type of <see cref="Lanes"/>, which finds them by name.</summary>
internal static class LaneMethods
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Bits(double a) => BitConverter.DoubleToInt64Bits(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Bits(Vector128<double> a) => Vector128.ConvertToDouble(a.AsInt64());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Bits(Vector<double> a) => Vector.ConvertToDouble(Vector.AsVectorInt64(a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Bits(Vector512<double> a) => Vector512.ConvertToDouble(a.AsInt64());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double FromBits(double a) => BitConverter.Int64BitsToDouble(double.ConvertToIntegerNative<long>(a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> FromBits(Vector128<double> a) => Vector128.ConvertToInt64Native(a).AsDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> FromBits(Vector<double> a) => Vector.AsVectorDouble(Vector.ConvertToInt64Native(a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> FromBits(Vector512<double> a) => Vector512.ConvertToInt64Native(a).AsDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Check(Vector128<double> a, Vector128<double> b) => a.ToScalar() < b.ToScalar() ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EachCheck(Vector128<double> a, Vector128<double> b) => Vector128.LessThanAll(a, b) ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Check(Vector512<double> a, Vector512<double> b) => (int)Vector512.LessThan(a, b).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Check(Vector<double> a, Vector<double> b)
    {
        var holds = Vector.LessThan(a, b);
        return Vector<double>.Count switch
        {
            2 => (int)holds.AsVector128().ExtractMostSignificantBits(),
            4 => (int)holds.AsVector256().ExtractMostSignificantBits(),
            _ => (int)holds.AsVector512().ExtractMostSignificantBits(),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Entry(double row, ref double top, int lastRow, int length) =>
        Unsafe.Add(ref top, (nint)(double.ConvertToIntegerNative<long>(row) & lastRow) * length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Entry(Vector128<double> row, ref double top, int lastRow, int length) =>
        Vector128.Create(Entry(row.ToScalar(), ref top, lastRow, length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> FirstLane(Vector128<double> a) => Vector128.Shuffle(a, Vector128.Create(0L));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> SecondLane(Vector128<double> a) => Vector128.Shuffle(a, Vector128.Create(1L));

    public static Vector128<double> Atan2(Vector128<double> y, Vector128<double> x) =>
        Vector128.Create(Math.Atan2(y.ToScalar(), x.ToScalar()));

    public static Vector<double> Entry(Vector<double> row, ref double top, int lastRow, int length)
    {
        Span<double> entries = stackalloc double[Vector<double>.Count];
        for (int lane = 0; lane < entries.Length; lane++)
            entries[lane] = Entry(row[lane], ref top, lastRow, length);
        return new(entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Entry(Vector512<double> row, ref double top, int lastRow, int length)
    {
        var at = (Vector512.ConvertToInt64Native(row) & Vector512.Create<long>(lastRow)) * length;
        return Vector512.Create(
            Unsafe.Add(ref top, (nint)at[0]),
            Unsafe.Add(ref top, (nint)at[1]),
            Unsafe.Add(ref top, (nint)at[2]),
            Unsafe.Add(ref top, (nint)at[3]),
            Unsafe.Add(ref top, (nint)at[4]),
            Unsafe.Add(ref top, (nint)at[5]),
            Unsafe.Add(ref top, (nint)at[6]),
            Unsafe.Add(ref top, (nint)at[7])
        );
    }
}
