using static SymbolicRendezvous.Tests.Code.CodeFixtures;

namespace SymbolicRendezvous.Tests.Code;

/// <summary>A formula in an idiom that is not followed must not pass on the strength of another in its file.</summary>
public class HallmarkTests
{
    private const string RightRate =
        "// Clohessy-Wiltshire\ndouble rate(double mu, double a) { double n = sqrt(mu / (a*a*a)); return n; }\n";

    [Theory]
    [InlineData("void f(double n, double *s, double *d) { *d++ = 3*n*n*s[0] + 2*n*s[4]; *d++ = 2*n*s[3]; }")]
    [InlineData("void f(double n, double *s, double *d) { *(d+3) = 2.0*n*n*(*s) + 2.0*n*(*(s+4)); }")]
    [InlineData("void f(double nt, double *d) { *d++ = 4 - 3*cos(nt); }")]
    public void WhatIsNotFollowedIsUndecided(string routine) =>
        Assert.Contains(ClaimChecker.CheckText(RightRate + routine, "a.c").Claims, claim => claim.Verdict == Verdict.Undecided);

    [Theory]
    [InlineData(RightRate + "/* ax = 3*n*n*x + 2*n*vy */")]
    [InlineData(RightRate + "const char *help = \"ax = 3*n*n*x + 2*n*vy\";")]
    [InlineData(RightRate + "#if 0\nax = 3*n*n*x + 2*n*vy;\n#endif\n")]
    [InlineData(RightRate + "Vec torque(double n, Vec o, Vec moment) { Vec tau = 3*n*n*cross(o, moment); return tau; }")]
    [InlineData("int cells(int n) { return 3*n*n + 2*n*(n - 1); }")]
    public void CommentsStringsAndOtherSubjectsSayNothing(string text)
    {
        var report = ClaimChecker.CheckText(text, "a.c");
        Assert.True(report.Claims.All(claim => claim.Verdict == Verdict.Proved), Describe(report));
    }
}
