namespace Flexure;

/// <summary>The general member matrices, as a textbook prints them. Only those that a frame needs are written.</summary>
internal static class StiffnessFormulae
{
    public static void Write(WorkingBuilder work, Frame frame)
    {
        if (frame.Members.Any(member => !member.HingeAtStart && !member.HingeAtEnd))
        {
            work.Say("In bending,");
            work.Equation(@"\begin{bmatrix} Y_1 \\ M_1 \\ Y_2 \\ M_2 \end{bmatrix} = \frac{EI}{L^3}"
                + @"\begin{bmatrix} 12 & 6L & -12 & 6L \\ 6L & 4L^2 & -6L & 2L^2 \\ -12 & -6L & 12 & -6L \\ 6L & 2L^2 & -6L & 4L^2 \end{bmatrix}"
                + @"\begin{bmatrix} v_1 \\ \theta_1 \\ v_2 \\ \theta_2 \end{bmatrix}");
        }

        if (frame.Members.Any(member => member.HingeAtStart != member.HingeAtEnd))
        {
            work.Say(@"With a hinge at one end, and $M$ and $\theta$ those of the other,");
            work.Equation(@"\begin{bmatrix} Y_1 \\ M \\ Y_2 \end{bmatrix} = \frac{3EI}{L^3}"
                + @"\begin{bmatrix} 1 & L & -1 \\ L & L^2 & -L \\ -1 & -L & 1 \end{bmatrix}\begin{bmatrix} v_1 \\ \theta \\ v_2 \end{bmatrix}");
        }

        if (frame.Members.Any(member => member.EA is not null))
        {
            work.Say("Along a member that stretches,");
            work.Equation(@"\begin{bmatrix} X_1 \\ X_2 \end{bmatrix} = \frac{EA}{L}\begin{bmatrix} 1 & -1 \\ -1 & 1 \end{bmatrix}\begin{bmatrix} u_1 \\ u_2 \end{bmatrix}");
        }
    }
}
