namespace SymbolicRendezvous.Verification;

/// <summary>Settings of the ready laws.</summary>
public sealed record LawOptions
{
    /// <summary>The model and frame that the code under test implements. The default is Clohessy–Wiltshire in RSW.</summary>
    public Model Model { get; init; } = Model.ClohessyWiltshire;

    /// <summary>
    /// The relative error allowed, between 0 and 1. The default, 1e-9, passes textbook formulas in doubles and fails an error of
    /// a part in a million. Where those formulas cancel, the laws allow for it in proportion.
    /// </summary>
    public double Tolerance
    {
        get;
        init =>
            field = value is > 0 and < 1
                ? value
                : throw new InputException(Invariant($"the tolerance is {value}, but must be between 0 and 1"));
    } = 1e-9;
}
