namespace SymbolicRendezvous.Symbolic;

/// <summary>How a programming language spells each part of an exported function, as format strings.</summary>
internal sealed record CodeTemplates(
    string Preamble,
    string Comment,
    string Header,
    string Type,
    string Assign,
    string If,
    string? EndIf,
    string Zeros,
    string Entry,
    int FirstIndex,
    string Footer,
    string Continuation
)
{
    public static CodeTemplates Of(OutputFormat format) =>
        format switch
        {
            OutputFormat.C => new(
                "#include <math.h>\n\n",
                "// {0}",
                "void {0}({1}double result[{2}][{3}])\n{{",
                "double ",
                "{0} = {1};",
                "if ({0})",
                null,
                "for (int k = 0; k < {0} * {1}; k++) result[k / {1}][k % {1}] = 0.0;",
                "result[{0}][{1}]",
                0,
                "}}",
                ""
            ),
            OutputFormat.CSharp => new(
                "using System;\n\npublic static partial class RelativeMotion\n{\n",
                "// {0}",
                "public static double[,] {0}({1})\n{{",
                "double ",
                "{0} = {1};",
                "if ({0})",
                null,
                "var result = new double[{0}, {1}];",
                "result[{0}, {1}]",
                0,
                "    return result;\n}}",
                ""
            ),
            OutputFormat.Python => new(
                "import math\n\n\n",
                "# {0}",
                "def {0}({1}):",
                "",
                "{0} = {1}",
                "if {0}:",
                null,
                "result = [[0.0] * {1} for _ in range({0})]",
                "result[{0}][{1}]",
                0,
                "    return result",
                " \\"
            ),
            _ => new(
                "",
                "% {0}",
                "function result = {0}({1})",
                "",
                "{0} = {1};",
                "if {0}",
                "end",
                "result = zeros({0}, {1});",
                "result({0}, {1})",
                1,
                "end",
                " ..."
            ),
        };
}
