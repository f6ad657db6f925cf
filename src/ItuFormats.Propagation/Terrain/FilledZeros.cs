namespace ItuFormats.Propagation;

/// <summary>A model that was clipped to a country, or turned, is often filled with zeros that it does not mark as absent.</summary>
internal static class FilledZeros
{
    /// <summary>A shore rises from the sea by less than this from one post to the next, except at a cliff.</summary>
    private const float CliffM = 25;

    /// <summary>Makes a void of each zero whose nearest land is a cliff. The sea beside a low shore stays.</summary>
    public static float[] AsVoids(float[] heightsM, int columns)
    {
        if (!heightsM.AsSpan().Contains(0f))
        {
            return heightsM;
        }

        var isReached = new bool[heightsM.Length];
        var front = new Queue<int>(Enumerable.Range(0, heightsM.Length).Where(post => IsShore(heightsM, columns, post)));
        Span<int> around = stackalloc int[4];
        while (front.TryDequeue(out var post))
        {
            var isFill = !(Math.Abs(heightsM[post]) <= CliffM);
            foreach (var next in Around(post, columns, heightsM.Length, around))
            {
                if (heightsM[next] == 0 && !isReached[next])
                {
                    isReached[next] = true;
                    heightsM[next] = isFill ? float.NaN : 0;
                    front.Enqueue(next);
                }
            }
        }

        return heightsM;
    }

    private static bool IsShore(float[] heightsM, int columns, int post)
    {
        if (heightsM[post] is 0 or float.NaN)
        {
            return false;
        }

        foreach (var next in Around(post, columns, heightsM.Length, stackalloc int[4]))
        {
            if (heightsM[next] == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>At the tile's edge, the post itself stands for the neighbour that is not there.</summary>
    private static Span<int> Around(int post, int columns, int count, Span<int> four)
    {
        four[0] = post % columns > 0 ? post - 1 : post;
        four[1] = (post + 1) % columns > 0 ? post + 1 : post;
        four[2] = post >= columns ? post - columns : post;
        four[3] = post + columns < count ? post + columns : post;
        return four;
    }
}
