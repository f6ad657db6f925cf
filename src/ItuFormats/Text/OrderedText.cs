using System.Buffers;

namespace ItuFormats;

/// <summary>Makes the text of many items on every core, and hands it on in their order while the next is made.</summary>
internal static class OrderedText
{
    private const int ItemsPerBatch = 128;

    /// <summary>A buffer that grows leaves its earlier sizes as garbage, which a large run does not collect.</summary>
    private const int UsualBatchUnits = 1 << 17;

    private static readonly int MostPending = 3 * Environment.ProcessorCount;

    /// <param name="make">Gets a buffer, the first item of a batch, and the one after its last. It must change nothing else.</param>
    /// <typeparam name="TUnit">A byte or a character.</typeparam>
    public static void Write<TUnit>(int count, Action<ArrayBufferWriter<TUnit>, int, int> make, Action<ReadOnlySpan<TUnit>> write)
    {
        ArrayBufferWriter<TUnit> Made(ArrayBufferWriter<TUnit> buffer, int from)
        {
            buffer.ResetWrittenCount();
            make(buffer, from, Math.Min(count, from + ItemsPerBatch));
            return buffer;
        }

        var pending = new Queue<Task<ArrayBufferWriter<TUnit>>>();
        ArrayBufferWriter<TUnit> WriteOldest()
        {
            var buffer = pending.Dequeue().GetAwaiter().GetResult();
            write(buffer.WrittenSpan);
            return buffer;
        }

        for (var next = 0; next < count; next += ItemsPerBatch)
        {
            var from = next;
            var buffer = pending.Count < MostPending ? new(UsualBatchUnits) : WriteOldest();
            pending.Enqueue(count <= ItemsPerBatch ? Task.FromResult(Made(buffer, from)) : Task.Run(() => Made(buffer, from)));
        }

        while (pending.Count > 0)
        {
            WriteOldest();
        }
    }
}
