namespace SymbolicRendezvous.Verification.Claims;

internal enum Dialect
{
    Python,
    Matlab,
    Julia,
    Fortran,

    /// <summary>C and C++.</summary>
    C,
    CSharp,
    Java,

    /// <summary>JavaScript and TypeScript.</summary>
    JavaScript,
    Rust,
}

/// <summary>A programming language, as the ways in which it departs from the one grammar.</summary>
internal sealed record Language(Dialect Dialect)
{
    public bool HasBraces => Dialect is not (Dialect.Python or Dialect.Matlab or Dialect.Julia or Dialect.Fortran);

    public string LineComment =>
        Dialect switch
        {
            Dialect.Python or Dialect.Julia => "#",
            Dialect.Matlab => "%",
            Dialect.Fortran => "!",
            _ => "//",
        };

    /// <summary>The operator that raises to a power, if there is one.</summary>
    public string? Power =>
        Dialect switch
        {
            Dialect.Python or Dialect.Fortran or Dialect.JavaScript => "**",
            Dialect.Matlab or Dialect.Julia => "^",
            _ => null,
        };

    public string MemberMark => Dialect == Dialect.Fortran ? "%" : ".";

    public int FirstIndex => Dialect is Dialect.Matlab or Dialect.Julia or Dialect.Fortran ? 1 : 0;

    public bool IndexesWithParentheses => Dialect is Dialect.Matlab or Dialect.Fortran;

    /// <summary>Whether [a b; c d] is a matrix.</summary>
    public bool HasMatrixBrackets => Dialect is Dialect.Matlab or Dialect.Julia;

    /// <summary>Whether 3/2 is 1.</summary>
    public bool TruncatesQuotients => Dialect is Dialect.Fortran or Dialect.C or Dialect.CSharp or Dialect.Java or Dialect.Rust;

    /// <summary>Whether a = b makes a second array, and not a second name for the first.</summary>
    public bool CopiesArrays => Dialect is Dialect.Matlab or Dialect.Fortran or Dialect.C or Dialect.Rust;

    /// <summary>Whether * between two arrays is the matrix product.</summary>
    public bool StarMultipliesMatrices => Dialect is not (Dialect.Python or Dialect.Fortran);

    public bool HasPreprocessor => Dialect is Dialect.C or Dialect.CSharp or Dialect.Fortran;

    /// <summary>An element of an array, by its indices counted from 0.</summary>
    public string Element(string array, IEnumerable<int> indices)
    {
        var written = indices.Select(index => Invariant($"{index + FirstIndex}"));
        if (IndexesWithParentheses)
            return $"{array}({string.Join(", ", written)})";
        return $"{array}[{string.Join(HasBraces ? "][" : ", ", written)}]";
    }
}
