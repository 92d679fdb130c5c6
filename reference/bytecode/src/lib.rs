//! Instructions, verifier, disassembler and object format of the Lx reference.
