using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SymbolicRendezvous.Tests;

/// <summary>Holds the floors of docs/architecture.md, by asking the compiler where each name in the source is declared.</summary>
public class FloorTests
{
    private static readonly Lazy<List<(string User, string Used, ISymbol Symbol)>> Uses = new(FindUses);

    /// <summary>Lowest first. Folders that share a floor may not use each other.</summary>
    [Theory]
    [InlineData("Symbolic", "Input < Algebra < Syntax < Reading, Printing < Compilation < Models")]
    [InlineData("Numeric", "Linear < Integration < Estimation, Optimisation")]
    [InlineData("Verification", "Scenarios, Slips < Claims, Properties < Proofs < Constraints < Design, Simulation")]
    [InlineData("Verification/Claims", "Read < Follow < Interpret < Decide < Explain")]
    [InlineData("Cli", "Output < Report < Commands")]
    public void AFolderUsesOnlyThoseBelowIt(string project, string floors)
    {
        var levels = floors
            .Split(" < ")
            .SelectMany((floor, level) => floor.Split(", ").Select(folder => (Path: $"{project}/{folder}/", Level: level)))
            .ToList();
        (string Path, int Level) FloorOf(string file) => levels.Find(floor => file.StartsWith(floor.Path, StringComparison.Ordinal));
        var crossings = Uses
            .Value.Select(use => (use, From: FloorOf(use.User), To: FloorOf(use.Used)))
            .Where(step => step.From.Path is not null && step.To.Path is not null && step.From != step.To)
            .ToList();

        Assert.All(Directory.GetDirectories(Path.Combine(Root, "src", project)).Select(Path.GetFileName).Except(["bin", "obj"]), folder =>
            Assert.Contains(levels, floor => floor.Path == $"{project}/{folder}/")
        );
        Assert.NotEmpty(crossings);
        AssertNone(crossings.Where(step => step.To.Level >= step.From.Level).Select(step => step.use));
    }

    [Fact]
    public void SymbolicAndNumericShareNoCode() =>
        AssertNone(
            Uses.Value.Where(use => (ProjectOf(use.User), ProjectOf(use.Used)) is ("Symbolic", "Numeric") or ("Numeric", "Symbolic"))
        );

    [Fact]
    public void NoFolderUsesTheClaimChecker() => AssertNone(Uses.Value.Where(use => IsOfClaims(use.Used) && !IsOfClaims(use.User)));

    [Fact]
    public void VerificationUsesOnlyThePublicTypesOfSymbolic() =>
        Assert.Equal(
            ["SymbolicRendezvous.Tests"],
            typeof(Expr).Assembly.GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName)
        );

    private static bool IsOfClaims(string file) => file.StartsWith("Verification/Claims/", StringComparison.Ordinal);

    private static string ProjectOf(string file) => file.Split('/')[0];

    private static void AssertNone(IEnumerable<(string User, string Used, ISymbol Symbol)> uses)
    {
        var lines = uses.Select(use => $"{use.User} uses {use.Symbol.Name} of {use.Used}").Distinct().ToList();
        Assert.True(lines.Count == 0, string.Join('\n', lines));
    }

    private static List<(string User, string Used, ISymbol Symbol)> FindUses() =>
        [.. ((string[])["Symbolic", "Numeric", "Verification", "Cli"]).SelectMany(UsesIn)];

    private static IEnumerable<(string User, string Used, ISymbol Symbol)> UsesIn(string project)
    {
        string source = Path.Combine(Root, "src");
        var trees = Directory
            .GetFiles(Path.Combine(source, project), "*.cs", SearchOption.AllDirectories)
            .Where(file =>
                !file.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}")
                || file.EndsWith("GlobalUsings.g.cs", StringComparison.Ordinal)
            )
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: Path.GetRelativePath(source, file).Replace('\\', '/')))
            .ToList();
        string assembly = project == "Cli" ? "symrdv" : $"SymbolicRendezvous.{project}";
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) is var name && name != assembly && name != "SymbolicRendezvous.Tests")
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(assembly, trees, references);
        return trees.AsParallel().SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree)));
    }

    private static IEnumerable<(string User, string Used, ISymbol Symbol)> UsesIn(SemanticModel model) =>
        from name in model.SyntaxTree.GetRoot().DescendantNodes()
        where
            name
                is SimpleNameSyntax { IsVar: false }
                    or BaseObjectCreationExpressionSyntax
                    or ElementAccessExpressionSyntax
                    or BinaryExpressionSyntax
        let symbol = model.GetSymbolInfo(name).Symbol?.OriginalDefinition
        where symbol is not (null or INamespaceSymbol or ILocalSymbol or IParameterSymbol)
        select (model.SyntaxTree.FilePath, HomeOf(symbol), symbol);

    /// <summary>A partial type is at home in the file that has its name. For another project's symbol, the project.</summary>
    private static string HomeOf(ISymbol symbol) =>
        symbol
            .Locations.Select(place => place.SourceTree?.FilePath)
            .OfType<string>()
            .MinBy(path => Path.GetFileName(path) != symbol.Name + ".cs")
        ?? symbol.ContainingAssembly?.Name.Replace("SymbolicRendezvous.", "") + "/";
}
