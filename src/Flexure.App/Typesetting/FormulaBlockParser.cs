using Markdig.Extensions.Mathematics;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Flexure.App;

/// <summary>
/// Reads a displayed formula of several lines whole, so that a line starting with + or − is not taken for a list.
/// The dollars may stand on lines of their own or touch the formula.
/// </summary>
internal sealed class FormulaBlockParser : BlockParser
{
    public FormulaBlockParser() => OpeningCharacters = ['$'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line.AsSpan();
        if (processor.IsCodeIndent || !line.StartsWith("$$") || line[2..].Contains("$$", StringComparison.Ordinal))
        {
            return BlockState.None;
        }

        var block = new MathBlock(this) { Lines = new StringLineGroup(4), Column = processor.Column };
        block.Lines.Add(new StringSlice(line[2..].ToString()));
        processor.NewBlocks.Push(block);
        return BlockState.ContinueDiscard;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var line = processor.Line.AsSpan().TrimEnd();
        var end = line.IndexOf("$$", StringComparison.Ordinal);

        // A full stop after the closing dollars belongs with the formula.
        var text = end < 0 ? line.ToString() : string.Concat(line[..end], line[(end + 2)..]);
        ((MathBlock)block).Lines.Add(new StringSlice(text));
        return end < 0 ? BlockState.ContinueDiscard : BlockState.BreakDiscard;
    }
}
