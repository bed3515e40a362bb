namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>A written entry or coefficient, as each lens shows it.</summary>
/// <param name="Value">As written.</param>
/// <param name="Loose">See <see cref="Lens.Loose"/>.</param>
/// <param name="Exchanged">See <see cref="Lens.Exchanged"/>.</param>
internal readonly record struct Seen(double Value, double Loose, double Exchanged)
{
    public bool IsZero => Sampler.Agree(Value, 0);

    public bool IsConstant => Sampler.Agree(Math.Abs(Value), Math.Abs(Loose));

    public static Seen operator -(Seen entry) => entry with { Value = -entry.Value };

    public bool Equals(Expected expected) => Sampler.Agree(Value, expected.Value);

    public bool IsOpposite(Expected expected) => !IsZero && Sampler.Agree(Value, -expected.Value);

    /// <summary>Whether it is a number that is not whole, where the model has nothing.</summary>
    public bool IsGainInPlaceOf(Expected expected) =>
        Sampler.Agree(expected.Value, 0) && IsConstant && !double.IsInteger(Math.Round(Value, 9));

    /// <summary>Whether it is the expected entry but for a sign, a power of the rate, a foreign factor or a fault in the angle.</summary>
    public bool IsLike(Expected expected)
    {
        if (Equals(expected) || IsOpposite(expected))
            return true;
        double size = Math.Abs(expected.Loose);
        bool mayBeLoose = expected.Weight != Weight.Nothing && !IsConstant && !Sampler.Agree(size, 0);
        return mayBeLoose && (Sampler.Agree(Math.Abs(Loose), size) || Sampler.Agree(Math.Abs(Exchanged), size));
    }
}

/// <summary>How sure it is that code means to compute something.</summary>
internal enum Likelihood
{
    None,

    /// <summary>It touches the model, and must not pass in silence, but it may be something else that is sound.</summary>
    Possible,
    Certain,
}

/// <summary>How written entries compare with a model's.</summary>
/// <param name="Misses">How many differ.</param>
/// <param name="Strangers">How many of those are not even alike.</param>
/// <param name="Likes">How many are alike, not counting zeros and ones.</param>
/// <param name="Telling">How many of those are more than a sine or cosine, and are right but perhaps for a sign.</param>
/// <param name="Hallmarks">How many of the telling ones belong to relative motion alone.</param>
/// <param name="Echoes">How many are like such a hallmark only through a loose lens.</param>
internal readonly record struct Tally(int Misses, int Strangers, int Likes, int Telling, int Hallmarks, int Echoes)
{
    public int Cost => Misses + Strangers;

    public static Tally operator +(Tally a, Tally b) =>
        new(
            a.Misses + b.Misses,
            a.Strangers + b.Strangers,
            a.Likes + b.Likes,
            a.Telling + b.Telling,
            a.Hallmarks + b.Hallmarks,
            a.Echoes + b.Echoes
        );

    public static Tally OfStrangers(int count) => new(count, count, 0, 0, 0, 0);

    public static Tally Of(Seen seen, Expected expected)
    {
        if (!seen.IsLike(expected))
            return OfStrangers(1);
        static int One(bool holds) => holds ? 1 : 0;
        bool isPlain = seen.Equals(expected) || seen.IsOpposite(expected);
        bool isHallmark = expected.Weight == Weight.Hallmark;

        // At a rate of 1, 3n² is just 3, which tells nothing.
        bool isEcho = isHallmark && !isPlain && !double.IsInteger(Math.Round(expected.Loose, 9));
        return new(
            Misses: One(!seen.Equals(expected)),
            Strangers: 0,
            Likes: One(expected.Weight != Weight.Nothing),
            Telling: One(isPlain && expected.Weight >= Weight.Common),
            Hallmarks: One(isPlain && isHallmark),
            Echoes: One(isEcho)
        );
    }

    /// <param name="isExpected">Whether names, or the rest of the file, already suggest it.</param>
    public Likelihood Judge(bool isExpected)
    {
        bool mostAgrees = Hallmarks > 0 && 2 * Strangers <= Likes && (Likes > 1 || Misses == 0);
        bool lacksOnlyItsHallmark = Telling >= 2 && Likes >= 3 && Strangers <= 1;
        bool sharesOneFault = Echoes > 0 && Likes + Echoes >= 4 && 6 * Strangers <= Likes;
        bool isAsExpected = isExpected && Telling > 0 && Misses <= Math.Max(1, Telling - 1);
        if (mostAgrees || lacksOnlyItsHallmark || sharesOneFault || isAsExpected)
            return Likelihood.Certain;
        bool muchAgrees = (Hallmarks > 0 && Strangers <= Likes) || Hallmarks > 1 || (Hallmarks + Echoes > 1 && Strangers <= Likes);
        bool someAgrees = Telling > 1 || (Telling > 0 && Strangers <= 2) || (Likes > 1 && Strangers == 0);
        return muchAgrees || (isExpected && someAgrees) ? Likelihood.Possible : Likelihood.None;
    }
}
