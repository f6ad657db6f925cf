using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>A function from 0 to 1, at even steps, with straight lines between them.</summary>
internal readonly struct EvenTable
{
    private readonly float[] values;
    private readonly int steps;

    public EvenTable(int steps, Func<double, double> function)
    {
        this.steps = steps;

        // The last value stands twice, so that 1 itself needs no case of its own.
        values = new float[steps + 2];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = (float)function(Math.Min(1, (double)i / steps));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double fraction)
    {
        var place = double.MinNative(1, fraction) * steps;
        var below = double.ConvertToIntegerNative<int>(place);
        return values[below] + ((values[below + 1] - values[below]) * (place - below));
    }
}
