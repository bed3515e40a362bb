using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.SourceCode;

/// <summary>Spells a value so that it can be pasted into the author's code.</summary>
internal sealed partial record CodePrinter(Language Language) : Printer(FormatOf(Language))
{
    /// <summary>With the prefix that the text itself puts before "sin", such as "np." or "std::".</summary>
    public static CodePrinter For(Language language, string text)
    {
        bool needsClass = language.Dialect is Dialect.CSharp or Dialect.Java or Dialect.JavaScript;

        // A comment has no prefix, and what stands before a method is a variable.
        var prefixes = SinePrefix()
            .Matches(text)
            .Select(call => call.Groups[1].Value)
            .Where(prefix => prefix.Length > 0 && (!needsClass || prefix.Contains("math", StringComparison.OrdinalIgnoreCase)));
        string? commonest = prefixes.CountBy(prefix => prefix).OrderByDescending(pair => pair.Value).FirstOrDefault().Key;
        return new(language) { FunctionPrefix = commonest ?? (needsClass ? "Math." : "") };
    }

    public string Print(Expr value) => Print(Presentation.Of(value));

    /// <summary>The root of a value as people write it, with all of the value under one sign.</summary>
    public string PrintRoot(Expr radicand) =>
        Language.Dialect switch
        {
            Dialect.Rust => $"({Print(radicand)}).sqrt()",
            Dialect.CSharp => $"{FunctionPrefix}Sqrt({Print(radicand)})",
            _ => $"{FunctionPrefix}sqrt({Print(radicand)})",
        };

    public override string Print(Node node) =>
        (Language.Dialect, node) switch
        {
            (Dialect.Fortran, Symbolic.Syntax.Power { Exponent: Number { Value.IsInteger: true } exponent } power) =>
                $"{Bracket(power.Base, IsLoose(power.Base))}**{exponent.Value}",
            (Dialect.Fortran, Number { Value.IsInteger: true } number) => $"{number.Value}.0d0",
            (Dialect.Rust, Symbolic.Syntax.Power { Exponent: Number { Value.IsInteger: true } exponent } power) =>
                $"{Bracket(power.Base, IsLoose(power.Base))}.powi({exponent.Value})",
            (Dialect.Rust, Call { Arguments: [var only] } call) => $"{Bracket(only, only is not Name)}.{call.Function.Text}()",
            (Dialect.Rust, Name { Key: "pi" }) => "std::f64::consts::PI",
            (Dialect.C, Name { Key: "pi" }) => "M_PI",
            (Dialect.Python, Name { Key: "pi" }) => FunctionPrefix + "pi",
            (Dialect.CSharp or Dialect.Java or Dialect.JavaScript, Name { Key: "pi" }) => "Math.PI",
            _ => base.Print(node),
        };

    private static OutputFormat FormatOf(Language language) =>
        language.Dialect switch
        {
            Dialect.Python or Dialect.Fortran or Dialect.JavaScript => OutputFormat.Python,
            Dialect.Matlab or Dialect.Julia => OutputFormat.Matlab,
            Dialect.CSharp => OutputFormat.CSharp,
            _ => OutputFormat.C,
        };

    [GeneratedRegex(@"(?<![\w.:)])((?:\w{1,20}(?:\.|::)){0,2})[sS](?:in|in[cC]os|qrt)\(")]
    private static partial Regex SinePrefix();
}
