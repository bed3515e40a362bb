namespace SymbolicRendezvous.Verification;

/// <summary>The navigation filter: a Kalman–Bucy filter of the six states. The matrices must not be changed once given.</summary>
/// <param name="Initial">The 6×6 covariance at t = 0.</param>
/// <param name="ProcessNoise">Q, the 6×6 density of the process noise.</param>
/// <param name="MeasurementNoise">R, the positive definite density of the measurement noise.</param>
/// <param name="MeasurementMatrix">H, with six columns and as many rows as R.</param>
public sealed record Filter(Matrix Initial, Matrix ProcessNoise, Matrix MeasurementNoise, Matrix MeasurementMatrix);

/// <summary>The filter's 6×6 covariance at a time in seconds.</summary>
public sealed record CovarianceSample(double Time, Matrix Covariance)
{
    /// <summary>The trace of the position block, in m².</summary>
    public double PositionVariance => Covariance[0, 0] + Covariance[1, 1] + Covariance[2, 2];

    /// <summary>The trace of the velocity block, in m²/s².</summary>
    public double VelocityVariance => Covariance[3, 3] + Covariance[4, 4] + Covariance[5, 5];
}
