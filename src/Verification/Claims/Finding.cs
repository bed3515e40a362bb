namespace SymbolicRendezvous.Verification;

/// <summary>A formula's claim in each frame, kept until the whole file has shown which frame it is in.</summary>
/// <param name="Favourite">The frame that the formula fits better, if there is one.</param>
/// <param name="In">The claim in a frame.</param>
internal sealed record Finding(Frame? Favourite, Func<Frame, Claim> In)
{
    /// <summary>The claim if the axes are of neither frame, for a formula that would be right in such axes.</summary>
    public Claim? InOtherAxes { get; init; }

    public Claim Likeliest => In(Favourite ?? Frame.Rsw);

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(claim))]
    public static implicit operator Finding?(Claim? claim) => claim is null ? null : new(null, _ => claim);

    /// <summary>From each frame's number of faults and, when asked for, its claim.</summary>
    public static Finding Of(IReadOnlyList<(Frame Frame, int Faults, Func<Claim> Claim)> fits)
    {
        var claims = fits.ToDictionary(fit => fit.Frame, fit => new Lazy<Claim>(fit.Claim));
        var best = fits.MinBy(fit => fit.Faults);
        return new(fits.Count == 1 || fits.Any(fit => fit.Faults > best.Faults) ? best.Frame : null, frame =>
            claims.GetValueOrDefault(frame, claims[best.Frame]).Value
        );
    }

    public Finding Map(Func<Claim, Claim> change) => new(Favourite, frame => change(In(frame)));
}
