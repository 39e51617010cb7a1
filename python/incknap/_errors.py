"""What is raised besides ValueError, which stands for any bad input."""


class OracleError(ValueError):
    """The function gave no number, is not monotone and submodular, or is not all-or-nothing as declared."""


class NoPlanFoundError(RuntimeError):
    """The run ended with no plan that keeps to the resources, and no proof that there is none."""


class JavaNotFoundError(RuntimeError):
    """Java or the jar is missing. The message says what to install."""
